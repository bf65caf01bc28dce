import 'tagwright/components/date';
import { describeControl } from 'tagwright/testing';
import { suiteOptions } from '../controls/suite/options.js';

const preset = (isPreset) => (isPreset ? 'value="2025-03-10"' : '');

/** Blank, or Firefox would name a field that has lost its label after the format. */
const placeholder = 'placeholder=" "';

/** Paired with a text input, since a native date input is edited in segments. */
const date = {
  name: '<x-date>',
  traits: ['cloneable', 'submits-on-enter', 'typed'],
  differences: {
    'fires change only if the text differs': 'One Backspace does not take a pasted date back.',
  },
  native: (attributes, isPreset) => `<input ${attributes} ${preset(isPreset)}>`,
  custom: (attributes, isPreset) =>
    `<x-date ${placeholder} ${attributes} ${preset(isPreset)}></x-date>`,
  write: (control) => void (control.value = '2024-02-29'),
  // All at once, as by pasting: part of a date is bad input, which a text input never has.
  edit() {
    document.execCommand('selectAll');
    document.execCommand('insertText', false, '2025-03-31');
  },
};

describeControl(date, suiteOptions);
