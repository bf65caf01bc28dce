import { css } from '../../src/index.js';
import { onServer } from '../../src/server/render/tag-kit.js';
import { XTabPanel } from './tab-panel.js';

export default onServer(XTabPanel, {
  noScriptStyles: css`
    :host(:state(inactive)) {
      display: block !important;
      margin-block-start: 1em;
    }
  `,
});
