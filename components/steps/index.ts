import '../step/index.js';
import { XSteps } from './steps.js';

XSteps.define('x-steps');

export { XSteps };

declare global {
  interface HTMLElementTagNameMap {
    'x-steps': XSteps;
  }
}
