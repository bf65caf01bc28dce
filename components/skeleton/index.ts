import { XSkeleton } from './skeleton.js';

XSkeleton.define('x-skeleton');

export { XSkeleton };

declare global {
  interface HTMLElementTagNameMap {
    'x-skeleton': XSkeleton;
  }
}
