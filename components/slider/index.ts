import { XSlider } from './slider.js';

XSlider.define('x-slider');

export { XSlider };

declare global {
  interface HTMLElementTagNameMap {
    'x-slider': XSlider;
  }
}
