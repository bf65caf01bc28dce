import { XButton } from './button.js';

XButton.define('x-button');

export { XButton };

declare global {
  interface HTMLElementTagNameMap {
    'x-button': XButton;
  }
}
