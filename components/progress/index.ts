import { XProgress } from './progress.js';

XProgress.define('x-progress');

export { XProgress };

declare global {
  interface HTMLElementTagNameMap {
    'x-progress': XProgress;
  }
}
