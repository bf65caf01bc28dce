import { XOtp } from './otp.js';

XOtp.define('x-otp');

export { XOtp };
export type { CompleteDetail } from './otp.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-otp': XOtp;
  }
}
