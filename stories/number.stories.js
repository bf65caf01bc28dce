import { html } from 'lit';
import 'tagwright/components/number';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-number',
  component: 'x-number',
  decorators: [inForm],
  render: (args) => html`<x-number ${attributes(args)}></x-number>`,
};

export const Quantity = {
  args: { name: 'seats', label: 'Seats', value: '2', min: '1', max: '8', step: '1' },
};

/** The nearest `lang` decides how it is typed and shown. It is sent as `1234.5` all the same. */
export const Currency = {
  args: { name: 'price', label: 'Preis', lang: 'de', currency: 'EUR', value: '1234.5' },
};

export const Percent = {
  args: {
    name: 'discount',
    label: 'Discount',
    hint: 'Sent as a fraction.',
    percent: true,
    value: '0.15',
    min: '0',
    max: '1',
  },
};

export const WithError = { args: { ...Quantity.args, value: '12' }, play: submit };
