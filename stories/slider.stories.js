import { html } from 'lit';
import 'tagwright/components/slider';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-slider',
  component: 'x-slider',
  decorators: [inForm],
  render: (args) => html`<x-slider ${attributes(args)}></x-slider>`,
};

/** `format` takes the options of `Intl.NumberFormat`. */
export const Single = {
  args: {
    name: 'sampling',
    label: 'Trace sampling',
    hint: 'The share of requests that are recorded.',
    max: '1',
    step: '0.05',
    value: '0.35',
    format: '{"style": "percent"}',
  },
};

/** Its typed value is `[low, high]`, and it sends two entries. */
export const Range = {
  args: {
    name: 'price',
    label: 'Price per night',
    range: true,
    max: '500',
    step: '10',
    value: '120,340',
    format: '{"style": "currency", "currency": "EUR", "maximumFractionDigits": 0}',
  },
};

export const Disabled = {
  args: { name: 'volume', label: 'Volume', value: '60', disabled: true },
};

export const WithError = {
  args: {
    name: 'seats',
    label: 'Seats',
    min: '1',
    max: '50',
    value: '40',
    rules: 'max=25',
    messages: '{"max": "Your plan has {max} seats."}',
  },
  play: submit,
};
