import { XRadio } from './radio.js';

XRadio.define('x-radio');

export { XRadio };

declare global {
  interface HTMLElementTagNameMap {
    'x-radio': XRadio;
  }
}
