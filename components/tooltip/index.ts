import { XTooltip } from './tooltip.js';

XTooltip.define('x-tooltip');

export { XTooltip };

declare global {
  interface HTMLElementTagNameMap {
    'x-tooltip': XTooltip;
  }
}
