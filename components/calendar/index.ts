import { XCalendar } from './calendar.js';

XCalendar.define('x-calendar');

export { XCalendar };

declare global {
  interface HTMLElementTagNameMap {
    'x-calendar': XCalendar;
  }
}
