import { XRating } from './rating.js';

XRating.define('x-rating');

export { XRating };

declare global {
  interface HTMLElementTagNameMap {
    'x-rating': XRating;
  }
}
