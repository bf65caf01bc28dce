import { XTabPanel } from './tab-panel.js';

XTabPanel.define('x-tab-panel');

export { XTabPanel };

declare global {
  interface HTMLElementTagNameMap {
    'x-tab-panel': XTabPanel;
  }
}
