import { XDate } from './date.js';

XDate.define('x-date');

export { XDate };

declare global {
  interface HTMLElementTagNameMap {
    'x-date': XDate;
  }
}
