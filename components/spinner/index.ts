import { XSpinner } from './spinner.js';

XSpinner.define('x-spinner');

export { XSpinner };

declare global {
  interface HTMLElementTagNameMap {
    'x-spinner': XSpinner;
  }
}
