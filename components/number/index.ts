import { XNumber } from './number.js';

XNumber.define('x-number');

export { XNumber };

declare global {
  interface HTMLElementTagNameMap {
    'x-number': XNumber;
  }
}
