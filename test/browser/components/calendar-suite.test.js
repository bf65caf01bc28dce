import 'tagwright/components/button';
import 'tagwright/components/calendar';
import 'tagwright/components/form';
import { describeControls } from '../controls/suite/index.js';
import { press } from '../controls/suite/page.js';

const calendar = {
  name: '<x-calendar>',
  traits: ['field', 'editable', 'host'],
  differences: {
    'is one tab stop': 'Its three buttons are tab stops too.',
    'do not show on tabbing through': 'It takes more than one Tab to cross.',
  },
  native: (attributes, isPreset) =>
    `<select ${attributes}><option></option><option>2025-03-05<option ${isPreset ? 'selected' : ''}>2025-03-10<option>2025-03-31</select>`,
  ours: (attributes, isPreset) =>
    `<x-calendar min="2025-03-01" max="2025-03-31" ${attributes} ${isPreset ? 'value="2025-03-10"' : ''}></x-calendar>`,
  read: (control) => control.value,
  write: (control) => void (control.value = '2025-03-05'),
  // Both reach the last day from anywhere.
  edit: (stage) => (stage.tag('select') === 'select' ? press('End') : press('PageDown', 'Enter')),
};

describeControls([calendar]);
