import { XOption } from './option.js';

XOption.define('x-option');

export { XOption };

declare global {
  interface HTMLElementTagNameMap {
    'x-option': XOption;
  }
}
