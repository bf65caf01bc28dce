import { XIcon } from './icon.js';

XIcon.define('x-icon');

export { XIcon };
export { registerIcons, type Icon, type IconSet } from './icon-sets.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-icon': XIcon;
  }
}
