import 'tagwright/components/button';
import 'tagwright/components/date';
import 'tagwright/components/form';
import { describeControls } from '../controls/suite/index.js';
import { settle } from '../controls/suite/page.js';

const preset = (isPreset) => (isPreset ? 'value="2025-03-10"' : '');

/** Paired with a text input, since a native date input is edited in segments. */
const date = {
  name: '<x-date>',
  traits: ['field', 'editable', 'host', 'single', 'cloned', 'submits', 'typed'],
  differences: {
    'fires change only if the text differs': 'One Backspace does not take a pasted date back.',
  },
  native: (attributes, isPreset) => `<input ${attributes} ${preset(isPreset)}>`,
  ours: (attributes, isPreset) => `<x-date ${attributes} ${preset(isPreset)}></x-date>`,
  read: (control) => control.value,
  write: (control) => void (control.value = '2024-02-29'),
  // All at once, as by pasting: part of a date is bad input, which a text input never has.
  async edit() {
    document.execCommand('selectAll');
    document.execCommand('insertText', false, '2025-03-31');
    await settle();
  },
};

describeControls([date]);
