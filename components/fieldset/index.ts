import { XFieldset } from './fieldset.js';

XFieldset.define('x-fieldset');

export { XFieldset };

declare global {
  interface HTMLElementTagNameMap {
    'x-fieldset': XFieldset;
  }
}
