import { XFieldArray } from './field-array.js';

XFieldArray.define('x-field-array');

export { XFieldArray };

declare global {
  interface HTMLElementTagNameMap {
    'x-field-array': XFieldArray;
  }
}
