import { XDetails } from './details.js';

XDetails.define('x-details');

export { XDetails };

declare global {
  interface HTMLElementTagNameMap {
    'x-details': XDetails;
  }
}
