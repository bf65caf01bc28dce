import { XToast } from './toast.js';

XToast.define('x-toast');

export { XToast };
export { toast, type ToastOptions } from './show-toast.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-toast': XToast;
  }
}
