import { XWhen } from './when.js';

XWhen.define('x-when');

export { XWhen };

declare global {
  interface HTMLElementTagNameMap {
    'x-when': XWhen;
  }
}
