import { XTagInput } from './tag-input.js';

XTagInput.define('x-tag-input');

export { XTagInput };

declare global {
  interface HTMLElementTagNameMap {
    'x-tag-input': XTagInput;
  }
}
