import { css } from '../../src/index.js';
import { onServer } from '../../src/server/render/tag-kit.js';
import { XFieldArray } from './field-array.js';

export default onServer(XFieldArray, {
  noScriptStyles: css`
    .tools,
    [part='add'] {
      display: none !important;
    }
  `,
});
