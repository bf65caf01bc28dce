import '../details/index.js';
import { XAccordion } from './accordion.js';

XAccordion.define('x-accordion');

export { XAccordion };

declare global {
  interface HTMLElementTagNameMap {
    'x-accordion': XAccordion;
  }
}
