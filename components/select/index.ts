import '../optgroup/index.js';
import '../option/index.js';
import { XSelect } from './select.js';

XSelect.define('x-select');

export { XSelect };

declare global {
  interface HTMLElementTagNameMap {
    'x-select': XSelect;
  }
}
