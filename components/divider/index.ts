import { XDivider } from './divider.js';

XDivider.define('x-divider');

export { XDivider };

declare global {
  interface HTMLElementTagNameMap {
    'x-divider': XDivider;
  }
}
