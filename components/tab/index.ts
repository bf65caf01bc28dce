import { XTab } from './tab.js';

XTab.define('x-tab');

export { XTab };

declare global {
  interface HTMLElementTagNameMap {
    'x-tab': XTab;
  }
}
