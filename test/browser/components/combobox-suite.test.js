import 'tagwright/components/button';
import 'tagwright/components/combobox';
import 'tagwright/components/form';
import { describeControls } from '../controls/suite/index.js';

const options = '<option value="a">a</option><option value="2">Blueberry</option>';
const comboboxOf = (own) => (attributes, isPreset) =>
  `<x-combobox ${own} ${attributes} ${isPreset ? 'value="2"' : ''}>${options}</x-combobox>`;

// Not `editable`: typing fires no `input`, which the suite expects of an edit.
const combobox = {
  name: 'combobox',
  traits: ['field', 'host', 'single'],
  native: (attributes, isPreset) =>
    `<select ${attributes}><option><option>a<option ${isPreset ? 'selected' : ''}>2</select>`,
  ours: comboboxOf(''),
  read: (control) => control.value,
  write: (control) => void (control.value = 'a'),
};

const multipleCombobox = {
  name: 'multiple combobox',
  traits: ['field', 'host', 'single'],
  native: (attributes, isPreset) =>
    `<select multiple ${attributes}><option>a<option ${isPreset ? 'selected' : ''}>2</select>`,
  ours: comboboxOf('multiple'),
  read: (control) => control.values ?? [...control.selectedOptions].map(({ value }) => value),
  write: (control) => void (control.value = 'a'),
};

describeControls([combobox, multipleCombobox]);
