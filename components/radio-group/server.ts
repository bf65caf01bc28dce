import { css } from '../../src/index.js';
import {
  element,
  looks,
  meanwhile,
  onServer,
  placeStandIn,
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
      const row = (radio as ServerElement).shadowRoot!.querySelector('[role=radio]')!;
      const native = element('input', {
        type: 'radio',
        ...common,
        value: radio.value,
        checked: radio.checked,
        required: group.required,
        disabled: common['disabled'] || Choice.of(radio).isDisabled.peek(),
        'aria-label': row.getAttribute('aria-label'),
      });
      const taken = ['role', 'tabindex', 'aria-label', 'aria-checked', 'aria-disabled'];
      meanwhile(row, Object.fromEntries(taken.map((name) => [name, null])));
      placeStandIn(radio, { natives: [native], styles: look });
    }
    // Each radio holds its own.
    return { natives: [] };
  },
});
