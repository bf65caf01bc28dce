import { css } from '../../src/index.js';
import { onServer } from '../../src/server/render/tag-kit.js';
import { XSteps } from './steps.js';

export default onServer(XSteps, {
  noScriptStyles: css`
    [part='list'],
    [part='actions'] > button {
      display: none !important;
    }
    slot[name='finish'] {
      display: contents !important;
    }
  `,
});
