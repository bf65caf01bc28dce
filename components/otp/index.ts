import { XOtp } from './otp.js';

XOtp.define('x-otp');

export { XOtp };

declare global {
  interface HTMLElementTagNameMap {
    'x-otp': XOtp;
  }
}
