import { XAvatar } from './avatar.js';

XAvatar.define('x-avatar');

export { XAvatar };

declare global {
  interface HTMLElementTagNameMap {
    'x-avatar': XAvatar;
  }
}
