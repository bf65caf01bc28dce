import { XPagination } from './pagination.js';

XPagination.define('x-pagination');

export { XPagination };

declare global {
  interface HTMLElementTagNameMap {
    'x-pagination': XPagination;
  }
}
