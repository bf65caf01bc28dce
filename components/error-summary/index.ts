import { XErrorSummary } from './error-summary.js';

XErrorSummary.define('x-error-summary');

export { XErrorSummary };

declare global {
  interface HTMLElementTagNameMap {
    'x-error-summary': XErrorSummary;
  }
}
