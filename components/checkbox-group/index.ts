import '../checkbox/index.js';
import { XCheckboxGroup } from './checkbox-group.js';

XCheckboxGroup.define('x-checkbox-group');

export { XCheckboxGroup };

declare global {
  interface HTMLElementTagNameMap {
    'x-checkbox-group': XCheckboxGroup;
  }
}
