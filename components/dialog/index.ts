import { XDialog } from './dialog.js';

XDialog.define('x-dialog');

export { XDialog };
export type { CancelDetail } from '../shared/overlay/modal.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-dialog': XDialog;
  }
}
