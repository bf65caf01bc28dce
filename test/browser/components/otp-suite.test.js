import 'tagwright/components/button';
import 'tagwright/components/form';
import 'tagwright/components/otp';
import { describeControls } from '../controls/suite/index.js';
import { press } from './support.js';

// A code of one digit, so that the suite's one edit makes it valid.
describeControls([
  {
    name: 'one-time code',
    traits: ['field', 'editable', 'host', 'single', 'role', 'typed', 'submits', 'cloned'],
    native: (attributes, isPreset) =>
      `<input maxlength="1" ${attributes} ${isPreset ? 'value="3"' : ''}>`,
    ours: (attributes, isPreset) =>
      `<x-otp length="1" ${attributes} ${isPreset ? 'value="3"' : ''}></x-otp>`,
    read: (control) => control.value,
    write: (control) => void (control.value = '0'),
    edit: () => press('End', 'Backspace', '7'),
  },
]);
