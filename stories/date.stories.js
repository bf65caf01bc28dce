import { html } from 'lit';
import 'tagwright/components/date';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-date',
  component: 'x-date',
  decorators: [inForm],
  render: (args) => html`<x-date ${attributes(args)}></x-date>`,
};

/** Type it the local way, as ISO or as "14 March 1987". The Down key opens the calendar. */
export const DateOfBirth = {
  args: {
    name: 'born',
    label: 'Date of birth',
    max: 'today',
    autocomplete: 'bday',
    required: true,
  },
};

export const Open = {
  args: {
    name: 'delivery',
    label: 'Delivery day',
    value: '2026-03-12',
    min: '2026-03-04',
    'disabled-days': 'sat sun',
  },
  play: ({ canvasElement }) => canvasElement.querySelector('x-date').show(),
};

/** A day that the calendar would refuse is an error when it is typed. */
export const WithError = { args: { ...Open.args, value: '2026-03-14' }, play: submit };

export const ReadOnly = {
  args: { name: 'issued', label: 'Issued on', value: '2026-01-30', readonly: true },
};
