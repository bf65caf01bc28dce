import { XField } from './field.js';

XField.define('x-field');

export { XField };

declare global {
  interface HTMLElementTagNameMap {
    'x-field': XField;
  }
}
