import '../radio/index.js';
import { XRadioGroup } from './radio-group.js';

XRadioGroup.define('x-radio-group');

export { XRadioGroup };

declare global {
  interface HTMLElementTagNameMap {
    'x-radio-group': XRadioGroup;
  }
}
