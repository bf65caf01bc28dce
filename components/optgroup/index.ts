import { XOptgroup } from './optgroup.js';

XOptgroup.define('x-optgroup');

export { XOptgroup };

declare global {
  interface HTMLElementTagNameMap {
    'x-optgroup': XOptgroup;
  }
}
