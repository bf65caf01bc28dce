import { XPopover } from './popover.js';

XPopover.define('x-popover');

export { XPopover };

declare global {
  interface HTMLElementTagNameMap {
    'x-popover': XPopover;
  }
}
