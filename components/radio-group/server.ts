import { css } from '../../src/index.js';
import {
  element,
  looks,
  meanwhile,
  onServer,
  placeStandIn,
  textIn,
  type ServerElement,
} from '../../src/server/render/tag-kit.js';
import { XRadio } from '../radio/radio.js';
import { Choice } from '../shared/choice/choice.js';
import { XRadioGroup } from './radio-group.js';

const look = css`
  ${looks.mark}
  ::slotted(${looks.native}) {
    border-radius: 50% !important;
  }
  ::slotted(${looks.native})::before {
    border: 0.25em solid var(--_on-accent);
    border-radius: 50%;
    content: '';
  }
`;

export default onServer(XRadioGroup, {
  standIn(group, common) {
    for (const radio of (group as ServerElement).querySelectorAll('*')) {
      if (!(radio instanceof XRadio)) continue;
      const native = element('input', {
        type: 'radio',
        ...common,
        value: radio.value,
        checked: radio.checked,
        required: group.required,
        disabled: common['disabled'] || Choice.of(radio).isDisabled.peek(),
        'aria-label': textIn(radio, '[part=label]'),
      });
      const row = (radio as ServerElement).shadowRoot!.querySelector('[role=radio]')!;
      meanwhile(row, { role: null, tabindex: null, 'aria-checked': null, 'aria-disabled': null });
      placeStandIn(radio, { natives: [native], styles: look });
    }
    // Each radio holds its own.
    return { natives: [] };
  },
});
