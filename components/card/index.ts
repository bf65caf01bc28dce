import { XCard } from './card.js';

XCard.define('x-card');

export { XCard };

declare global {
  interface HTMLElementTagNameMap {
    'x-card': XCard;
  }
}
