import 'tagwright/components/combobox';
import 'tagwright/components/tag-input';
import { describeControl } from 'tagwright/testing';
import { suiteOptions } from '../controls/suite/options.js';

const options = '<option value="a">a</option><option value="2">Blueberry</option>';
const comboboxOf = (own) => (attributes, isPreset) =>
  `<x-combobox ${own} ${attributes} ${isPreset ? 'value="2"' : ''}>${options}</x-combobox>`;

/** A select takes an option by its first letter. Here the letter is text, until Enter takes it. */
async function edit(control, { press }) {
  if (control.localName === 'select') return press('a');
  if (control.shadowRoot.querySelector('[aria-label$="2"], [aria-label$="Blueberry"]'))
    await press('Backspace', 'Backspace');
  await press('Control+a', 'a', 'Enter');
}

const combobox = {
  name: '<x-combobox>',
  differences: {
    'counts as a field for Enter': 'It sends what a select does, but is a text field.',
    'works in a form inside a shadow root':
      'Typing cannot be hidden from listeners that capture outside a closed root.',
  },
  native: (attributes, isPreset) =>
    `<select ${attributes}><option><option>a<option ${isPreset ? 'selected' : ''}>2</select>`,
  custom: comboboxOf(''),
  write: (control) => void (control.value = 'a'),
  edit,
};

/** A native list box fires no `input` for a key. A disabled prompt sends nothing, as no choice does. */
const multipleCombobox = {
  ...combobox,
  name: '<x-combobox multiple>',
  native: (attributes, isPreset) =>
    `<select ${attributes}><option selected disabled><option>a<option ${isPreset ? 'selected' : ''}>2</select>`,
  custom: comboboxOf('multiple'),
  read: (control) => control.values ?? [control.value].flat().filter(Boolean),
};

const tagInput = {
  ...multipleCombobox,
  name: '<x-tag-input>',
  custom: (attributes, isPreset) =>
    `<x-tag-input ${attributes} ${isPreset ? 'value="2"' : ''}></x-tag-input>`,
};

for (const kind of [combobox, multipleCombobox, tagInput]) describeControl(kind, suiteOptions);
