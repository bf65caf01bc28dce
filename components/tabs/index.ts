import '../tab/index.js';
import '../tab-panel/index.js';
import { XTabs } from './tabs.js';

XTabs.define('x-tabs');

export { XTabs };

declare global {
  interface HTMLElementTagNameMap {
    'x-tabs': XTabs;
  }
}
