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

const readValue = (control) => control.value;
const writeValue = (value) => (control) => void (control.value = value);

function input(type, traits, preset, written, keys) {
  const tail = (attributes, isPreset) =>
    `${attributes} type="${type}" ${isPreset ? `value="${preset}"` : ''}`;
  return {
    name: `<x-input type="${type}">`,
    traits: ['same-role', 'typed', 'submits-on-enter', 'cloneable', 'cancelable-keys', ...traits],
    native: (...settings) => `<input ${tail(...settings)}>`,
    custom: (...settings) => `<x-input ${tail(...settings)}></x-input>`,
    write: writeValue(written),
    edit: (_, user) => user.press(...keys),
  };
}

export const text = input('text', ['text'], 'preset', 'written', ['a']);
export const number = input('number', [], '3', '42', ['7']);

export const localNumber = {
  ...number,
  name: '<x-number>',
  custom: (attributes, isPreset) =>
    `<x-number ${attributes} ${isPreset ? 'value="3"' : ''}></x-number>`,
};

const textareaOf = (tag) => (attributes, isPreset) =>
  `<${tag} ${attributes}>${isPreset ? 'preset' : ''}</${tag}>`;

export const textarea = {
  ...text,
  name: '<x-textarea>',
  traits: ['same-role', 'typed', 'text', 'cloneable', 'cancelable-keys'],
  native: textareaOf('textarea'),
  custom: textareaOf('x-textarea'),
};

/** A native control that has been put inside a tag goes on working as it did. */
export const slotted = (kind, tag) => ({
  ...kind,
  name: `a native control inside <${tag}>`,
  traits: [
    'wrapper',
    ...kind.traits.filter((trait) => /^(same-role|typed|submits-on-enter)$/.test(trait)),
  ],
  custom: (...settings) => `<${tag}>${kind.native(...settings)}</${tag}>`,
});

export const checkbox = {
  name: '<x-checkbox>',
  traits: ['same-role', 'submits-on-enter', 'cloneable', 'cancelable-keys', 'checkbox'],
  native: (attributes, isPreset) =>
    `<input type="checkbox" ${attributes} ${isPreset ? 'checked' : ''}>`,
  custom: (attributes, isPreset) =>
    `<x-checkbox ${attributes} ${isPreset ? 'checked' : ''}></x-checkbox>`,
  read: (control) => control.checked,
  write: (control) => void (control.checked = !control.checked),
  edit: (_, user) => user.press('Space'),
};

const radiosOf = (render, isPreset) =>
  ['a', 'b', 'c']
    .map((value) =>
      render(`data-item value="${value}" ${isPreset && value === 'c' ? 'checked' : ''}`),
    )
    .join('');
const radiosAround = (control) => [...control.parentNode.querySelectorAll('[data-item]')];

export const radioGroup = {
  name: '<x-radio-group>',
  traits: ['group', 'submits-on-enter', 'cancelable-keys'],
  native: (attributes, isPreset) =>
    radiosOf((own) => `<input type="radio" ${attributes} ${own}>`, isPreset),
  custom: (attributes, isPreset) =>
    `<x-radio-group ${attributes}>${radiosOf((own) => `<x-radio ${own}>Radio</x-radio>`, isPreset)}</x-radio-group>`,
  read: (control) => radiosAround(control).map(({ checked }) => checked),
  write: (control) => void (radiosAround(control)[1].checked = true),
  focusTarget: (control) => radiosAround(control).find(({ checked }) => checked),
  // WebKit's own radios do not go round the ends.
  edit: (control, user) => user.press(radiosAround(control)[2].checked ? 'ArrowUp' : 'ArrowDown'),
};

export const checkboxGroup = {
  name: '<x-checkbox-group>',
  traits: ['group', 'submits-on-enter', 'inner-events'],
  native: (attributes, isPreset) =>
    `<input type="checkbox" data-item value="a" ${attributes} ${isPreset ? 'checked' : ''}>`,
  custom: (attributes, isPreset) =>
    `<x-checkbox-group ${attributes}><x-checkbox data-item value="a" ${isPreset ? 'checked' : ''}>Box</x-checkbox></x-checkbox-group>`,
  read: (control) => radiosAround(control).map(({ checked }) => checked),
  write: (control) => checkbox.write(radiosAround(control)[0]),
  edit: (_, user) => user.press('Space'),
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
  name: '<x-select>',
  traits: ['same-role', 'cancelable-keys'],
  native: selectOf(''),
  custom: selectOf('x-'),
  read: (control) => [
    control.value,
    control.selectedIndex,
    [...control.selectedOptions].map(readValue),
  ],
  write: writeValue('2'),
  edit: (_, user) => user.press('b'),
};

export const multipleSelect = {
  ...select,
  name: '<x-select multiple>',
  traits: [],
  native: selectOf('', 'multiple'),
  custom: selectOf('x-', 'multiple'),
  write(control) {
    // In a template, the custom one has no options yet.
    if (control.ownerDocument !== document) control.value = '2';
    else for (const index of [1, 2]) control.options[index].selected = true;
  },
  edit: undefined,
};

export const starRating = {
  name: '<star-rating>',
  native: (attributes, isPreset) =>
    `<select ${attributes}><option></option><option>2<option>4<option ${isPreset ? 'selected' : ''}>5</select>`,
  custom: (attributes, isPreset) =>
    `<star-rating ${attributes} ${isPreset ? 'value="5"' : ''}></star-rating>`,
  write: writeValue('4'),
  edit: (_, user) => user.press('2'),
};

export const button = {
  name: '<x-button>',
  traits: ['same-role', 'button'],
  native: (attributes) => `<button ${attributes}>Go</button>`,
  custom: (attributes) => `<x-button ${attributes}>Go</x-button>`,
};
