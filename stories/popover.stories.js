import { html } from 'lit';
import 'tagwright/components/button';
import 'tagwright/components/checkbox';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/popover';
import { attributes } from './support/attributes.js';
import { pressFirstButton } from './support/open-overlay.js';

export default { title: 'Tags/x-popover', component: 'x-popover', play: pressFirstButton };

/** Escape, a press outside or tabbing out closes it. */
export const Settings = {
  args: { label: 'Share this report', placement: 'bottom-start' },
  render: (args) => html`
    <x-popover ${attributes(args)}>
      <x-button slot="trigger" variant="secondary">Share</x-button>
      <x-form>
        <x-input name="link" label="Link" value="example.com/r/q3-sales" readonly></x-input>
        <x-checkbox name="comments" checked>Allow comments</x-checkbox>
      </x-form>
    </x-popover>
  `,
};

/** Unlike a tooltip, it works by touch and can hold links. */
export const Explanation = {
  args: { placement: 'bottom' },
  render: (args) => html`
    <x-popover ${attributes(args)}>
      <x-button slot="trigger" variant="secondary">What is a seat?</x-button>
      <p>Each person who can edit takes a seat. Guests who only view or comment are free.</p>
    </x-popover>
  `,
};
