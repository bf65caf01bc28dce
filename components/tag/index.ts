import { XTag } from './tag.js';

XTag.define('x-tag');

export { XTag };

declare global {
  interface HTMLElementTagNameMap {
    'x-tag': XTag;
  }
}
