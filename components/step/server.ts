import { css } from '../../src/index.js';
import { onServer } from '../../src/server/render/tag-kit.js';
import { XStep } from './step.js';

export default onServer(XStep, {
  noScriptStyles: css`
    :host(:not([disabled]):not(:state(current))) {
      display: block !important;
    }
  `,
});
