import { XSwitch } from './switch.js';

XSwitch.define('x-switch');

export { XSwitch };

declare global {
  interface HTMLElementTagNameMap {
    'x-switch': XSwitch;
  }
}
