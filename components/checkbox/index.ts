import { XCheckbox } from './checkbox.js';

XCheckbox.define('x-checkbox');

export { XCheckbox };

declare global {
  interface HTMLElementTagNameMap {
    'x-checkbox': XCheckbox;
  }
}
