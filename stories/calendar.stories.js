import { html } from 'lit';
import 'tagwright/components/calendar';
import { attributes } from './support/attributes.js';
import { inForm, submit } from './support/in-form.js';

export default {
  title: 'Tags/x-calendar',
  component: 'x-calendar',
  decorators: [inForm],
  render: (args) => html`<x-calendar ${attributes(args)}></x-calendar>`,
};

/** Arrow keys move by days and weeks, Page Up and Page Down by months, and with Shift by years. */
export const OneDay = { args: { name: 'launch', label: 'Launch day', value: '2026-03-12' } };

/** Weekends and the days before today cannot be chosen. */
export const WorkingDays = {
  args: {
    name: 'delivery',
    label: 'Delivery day',
    min: 'today',
    'disabled-days': 'sat sun',
    required: true,
  },
};

/** The heading leads to the years, and a year to its months. */
export const FarYears = {
  args: { name: 'founded', label: 'Founded on', value: '1987-06-15', max: 'today' },
  async play({ canvasElement }) {
    const calendar = canvasElement.querySelector('x-calendar');
    await calendar.updateComplete;
    calendar.shadowRoot.querySelector('[part=heading]').click();
  },
};

export const WithError = { ...WorkingDays, play: submit };
