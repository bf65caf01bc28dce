import { XMenuItem } from './menu-item.js';

XMenuItem.define('x-menu-item');

export { XMenuItem };

declare global {
  interface HTMLElementTagNameMap {
    'x-menu-item': XMenuItem;
  }
}
