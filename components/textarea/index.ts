import { XTextarea } from './textarea.js';

XTextarea.define('x-textarea');

export { XTextarea };

declare global {
  interface HTMLElementTagNameMap {
    'x-textarea': XTextarea;
  }
}
