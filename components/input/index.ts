import { XInput } from './input.js';

XInput.define('x-input');

export { XInput };

declare global {
  interface HTMLElementTagNameMap {
    'x-input': XInput;
  }
}
