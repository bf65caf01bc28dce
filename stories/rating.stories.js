import { html } from 'lit';
import 'tagwright/components/rating';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-rating',
  component: 'x-rating',
  decorators: [inForm],
  render: (args) => html`<x-rating ${attributes(args)}></x-rating>`,
};

/** Pressing the chosen star again clears it, as does Delete. */
export const Choosing = {
  args: {
    name: 'delivery',
    label: 'How was the delivery?',
    hint: 'Five stars is best.',
    value: '3',
  },
};

/** It shows fractions, and is announced as one image. */
export const ReadOnly = {
  args: { label: 'Average rating', hint: '4.3 from 1,280 reviews', value: '4.3', readonly: true },
};

export const WithError = {
  args: { name: 'support', label: 'Rate our support', required: true },
  play: submit,
};
