import { XDrawer } from './drawer.js';

XDrawer.define('x-drawer');

export { XDrawer };
export type { CancelDetail } from '../shared/overlay/modal.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-drawer': XDrawer;
  }
}
