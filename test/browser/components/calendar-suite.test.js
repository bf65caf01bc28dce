import 'tagwright/components/calendar';
import { describeControl } from 'tagwright/testing';
import { suiteOptions } from '../controls/suite/options.js';

const calendar = {
  name: '<x-calendar>',
  traits: ['group'],
  differences: {
    'is one tab stop': 'Its three buttons are tab stops too.',
    'errors do not show on tabbing through': 'It takes more than one Tab to cross.',
  },
  native: (attributes, isPreset) =>
    `<select ${attributes}><option></option><option>2025-03-05<option ${isPreset ? 'selected' : ''}>2025-03-10<option>2025-03-31</select>`,
  custom: (attributes, isPreset) =>
    `<x-calendar min="2025-03-01" max="2025-03-31" ${attributes} ${isPreset ? 'value="2025-03-10"' : ''}></x-calendar>`,
  write: (control) => void (control.value = '2025-03-05'),
  // Both reach the last day from anywhere.
  edit: (control, { press }) =>
    control.localName === 'select' ? press('End') : press('PageDown', 'Enter'),
};

describeControl(calendar, suiteOptions);
