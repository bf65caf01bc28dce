import { css } from '../../src/index.js';
import { copyOfInput, looks, onServer } from '../../src/server/render/tag-kit.js';
import { XCheckbox } from './checkbox.js';

const look = css`
  ${looks.mark}
  ::slotted(${looks.native})::before {
    inline-size: 0.22em;
    block-size: 0.52em;
    margin-block-start: -0.15em;
    border: solid var(--_on-accent);
    border-width: 0 0.14em 0.14em 0;
    rotate: 45deg;
    content: '';
  }
`;

export default onServer(XCheckbox, {
  standIn: (tag, common) => ({
    natives: [copyOfInput(tag, { ...common, value: tag.value })],
    styles: look,
  }),
});
