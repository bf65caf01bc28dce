import { XBadge } from './badge.js';

XBadge.define('x-badge');

export { XBadge };

declare global {
  interface HTMLElementTagNameMap {
    'x-badge': XBadge;
  }
}
