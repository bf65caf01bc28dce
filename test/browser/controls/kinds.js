import 'tagwright/components/button';
import 'tagwright/components/checkbox';
import 'tagwright/components/checkbox-group';
import 'tagwright/components/field';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/number';
import 'tagwright/components/radio-group';
import 'tagwright/components/select';
import 'tagwright/components/textarea';
import '../../../examples/custom-control/star-rating.js';
import { press } from './suite/page.js';

/*
 * Traits:
 *   field      holds a value
 *   editable   `edit` changes both sides in the same way
 *   host       the element with the attributes is the custom one, and holds all of the control
 *   single     the native side is one element, which a label can name
 *   role       both sides have the same role
 *   typed      edited as text, and so has `readonly` and a `change` that waits
 *   text       takes any text
 *   submits    Enter in it submits the form
 *   cancels    acts on a key after the page's listeners, which can cancel that
 *   cloned     a clone keeps its value
 *   wraps      its events come from the controls inside it
 *   retyped    its `type` can be changed
 * Any other trait names one tag.
 */

const readValue = (control) => control.value;
const writeValue = (value) => (control) => void (control.value = value);

function input(type, traits, preset, written, keys) {
  const tail = (attributes, isPreset) =>
    `${attributes} type="${type}" ${isPreset ? `value="${preset}"` : ''}`;
  return {
    name: `${type} input`,
    traits: [
      'field',
      'editable',
      'host',
      'single',
      'typed',
      'submits',
      'cloned',
      'cancels',
      ...traits,
    ],
    native: (...settings) => `<input ${tail(...settings)}>`,
    ours: (...settings) => `<x-input ${tail(...settings)}></x-input>`,
    read: readValue,
    write: writeValue(written),
    edit: () => press(...keys),
  };
}

export const text = input('text', ['text', 'role', 'input'], 'preset', 'written', ['a']);
export const number = input('number', ['role', 'number', 'retyped'], '3', '42', ['7']);

export const localNumber = {
  ...number,
  name: '<x-number>',
  traits: number.traits.filter((trait) => trait !== 'retyped'),
  ours: (attributes, isPreset) =>
    `<x-number ${attributes} ${isPreset ? 'value="3"' : ''}></x-number>`,
};

const textareaOf = (tag) => (attributes, isPreset) =>
  `<${tag} ${attributes}>${isPreset ? 'preset' : ''}</${tag}>`;

export const textarea = {
  ...text,
  name: 'textarea',
  traits: [
    'field',
    'editable',
    'host',
    'single',
    'role',
    'typed',
    'text',
    'cloned',
    'cancels',
    'textarea',
  ],
  native: textareaOf('textarea'),
  ours: textareaOf('x-textarea'),
};

/** A native control that has been put inside a tag goes on working as it did. */
const slotted = (kind, tag) => ({
  ...kind,
  name: `native ${kind.name} inside <${tag}>`,
  traits: kind.traits.filter((trait) => /^(field|editable|single|role|typed|submits)$/.test(trait)),
  ours: (...settings) => `<${tag}>${kind.native(...settings)}</${tag}>`,
});

export const checkbox = {
  name: 'checkbox',
  traits: [
    'field',
    'editable',
    'host',
    'single',
    'role',
    'submits',
    'cloned',
    'cancels',
    'checkbox',
  ],
  native: (attributes, isPreset) =>
    `<input type="checkbox" ${attributes} ${isPreset ? 'checked' : ''}>`,
  ours: (attributes, isPreset) =>
    `<x-checkbox ${attributes} ${isPreset ? 'checked' : ''}></x-checkbox>`,
  read: (control) => control.checked,
  write: (control) => void (control.checked = !control.checked),
  edit: () => press('Space'),
};

const radiosOf = (render, isPreset) =>
  ['a', 'b', 'c']
    .map((value) =>
      render(`data-item value="${value}" ${isPreset && value === 'c' ? 'checked' : ''}`),
    )
    .join('');
const radiosAround = (control) => [...control.parentNode.querySelectorAll('[data-item]')];

export const radioGroup = {
  name: 'radio group',
  traits: ['field', 'editable', 'host', 'submits', 'cancels', 'radio'],
  native: (attributes, isPreset) =>
    radiosOf((own) => `<input type="radio" ${attributes} ${own}>`, isPreset),
  ours: (attributes, isPreset) =>
    `<x-radio-group ${attributes}>${radiosOf((own) => `<x-radio ${own}>Radio</x-radio>`, isPreset)}</x-radio-group>`,
  read: (control) => radiosAround(control).map(({ checked }) => checked),
  write: (control) => void (radiosAround(control)[1].checked = true),
  focusTarget: (control) => radiosAround(control).find(({ checked }) => checked),
  edit: () => press('ArrowDown'),
};

export const checkboxGroup = {
  name: 'checkbox group',
  traits: ['field', 'editable', 'host', 'submits', 'wraps'],
  native: (attributes, isPreset) =>
    `<input type="checkbox" data-item value="a" ${attributes} ${isPreset ? 'checked' : ''}>`,
  ours: (attributes, isPreset) =>
    `<x-checkbox-group ${attributes}><x-checkbox data-item value="a" ${isPreset ? 'checked' : ''}>Box</x-checkbox></x-checkbox-group>`,
  read: (control) => radiosAround(control).map(({ checked }) => checked),
  write: (control) => checkbox.write(radiosAround(control)[0]),
  edit: () => press('Space'),
};

const selectOf =
  (prefix, own = '') =>
  (attributes, isPreset) =>
    `<${prefix}select ${own} ${attributes}>
    <${prefix}option value="">None</${prefix}option>
    <${prefix}option value="1">Banana</${prefix}option>
    <${prefix}option value="2">Blueberry</${prefix}option>
    <${prefix}option value="3" ${isPreset ? 'selected' : ''}>Cherry</${prefix}option>
  </${prefix}select>`;

export const select = {
  name: 'select',
  traits: ['field', 'editable', 'host', 'single', 'role', 'cancels', 'select'],
  native: selectOf(''),
  ours: selectOf('x-'),
  read: (control) => [
    control.value,
    control.selectedIndex,
    [...control.selectedOptions].map(readValue),
  ],
  write: writeValue('2'),
  edit: () => press('b'),
};

export const multipleSelect = {
  ...select,
  name: 'multiple select',
  traits: ['field', 'host', 'single', 'multiple'],
  native: selectOf('', 'multiple'),
  ours: selectOf('x-', 'multiple'),
  write: (control) => [1, 2].forEach((index) => (control.options[index].selected = true)),
};

export const starRating = {
  name: 'star rating',
  traits: ['field', 'editable', 'host', 'single'],
  native: (attributes, isPreset) =>
    `<select ${attributes}><option></option><option>2<option>4<option ${isPreset ? 'selected' : ''}>5</select>`,
  ours: (attributes, isPreset) =>
    `<star-rating ${attributes} ${isPreset ? 'value="5"' : ''}></star-rating>`,
  read: readValue,
  write: writeValue('4'),
  edit: () => press('2'),
};

export const button = {
  name: 'button',
  traits: ['host', 'single', 'role', 'button'],
  native: (attributes) => `<button ${attributes}>Go</button>`,
  ours: (attributes) => `<x-button ${attributes}>Go</x-button>`,
  read: readValue,
};

export const kinds = [
  text,
  number,
  localNumber,
  textarea,
  slotted(text, 'x-input'),
  slotted(text, 'x-field'),
  slotted(textarea, 'x-textarea'),
  checkbox,
  checkboxGroup,
  radioGroup,
  select,
  multipleSelect,
  starRating,
  button,
];
