import '../menu-item/index.js';
import { XMenu } from './menu.js';

XMenu.define('x-menu');

export { XMenu };
export type { SelectDetail } from './menu-controller.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-menu': XMenu;
  }
}
