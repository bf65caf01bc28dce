import { XMenuItem } from './menu-item.js';

XMenuItem.define('x-menu-item');

export { XMenuItem };
export type { SelectDetail } from '../menu/menu-controller.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-menu-item': XMenuItem;
  }
}
