import { XAlert } from './alert.js';

XAlert.define('x-alert');

export { XAlert };

declare global {
  interface HTMLElementTagNameMap {
    'x-alert': XAlert;
  }
}
