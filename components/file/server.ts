import { css } from '../../src/index.js';
import { copyOfInput, looks, onServer } from '../../src/server/render/tag-kit.js';
import { XFile } from './file.js';

const look = css`
  ${looks.lastResort}
  ::slotted(${looks.native}) {
    padding: 1em !important;
    border-style: dashed !important;
  }
`;

export default onServer(XFile, {
  sendsFiles: true,
  standIn: (tag, common) => ({
    natives: [copyOfInput(tag, common)],
    styles: look,
    after: '[part=zone]',
  }),
});
