import { XBreadcrumb } from './breadcrumb.js';

XBreadcrumb.define('x-breadcrumb');

export { XBreadcrumb };

declare global {
  interface HTMLElementTagNameMap {
    'x-breadcrumb': XBreadcrumb;
  }
}
