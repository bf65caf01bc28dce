import { css } from '../../src/index.js';
import { copyOfInput, looks, onServer } from '../../src/server/render/tag-kit.js';
import { XSwitch } from './switch.js';

const look = css`
  ${looks.mark}
  ::slotted(${looks.native}) {
    justify-content: start !important;
    inline-size: var(--_track) !important;
    padding-inline: calc(0.125em - 1px) !important;
    border-radius: 1em !important;
    background: var(--_border) !important;
  }
  ::slotted(${looks.native}:checked) {
    --_knob: color-mix(in srgb, var(--_on-accent) 85%, var(--_tone));
    justify-content: end !important;
  }
  ::slotted(input${looks.native})::before {
    visibility: visible !important;
    border: 0.5em solid var(--_knob);
    border-radius: 50%;
    content: '';
  }
`;

export default onServer(XSwitch, {
  standIn: (tag, common) => ({
    natives: [copyOfInput(tag, { ...common, value: tag.value, role: 'switch' })],
    styles: look,
  }),
});
