import { XStep } from './step.js';

XStep.define('x-step');

export { XStep };

declare global {
  interface HTMLElementTagNameMap {
    'x-step': XStep;
  }
}
