import { aTimeout, expect, fixtureSync } from '@open-wc/testing';
import * as elements from 'tagwright/elements';
import { createForm, defineForm } from 'tagwright/form';
import { drawnInside } from '../../../components/shared/overlay/top-layer.ts';
import { classInfo } from '../../../src/element/class-info.ts';
import { parts, settle } from '../components/support.js';

const { defineAll, ...classes } = elements;
defineAll();

/** For the properties that take neither any text, nor a flag, nor a number. */
const values = {
  activation: 'manual',
  autocomplete: 'email',
  checked: true,
  columns: [{ key: 'id', label: 'Name' }],
  currency: 'EUR',
  definition: defineForm({ a: 1 }),
  disabledDays: '2030-01-02',
  enctype: 'text/plain',
  files: [new File([''], 'a.txt')],
  firstWeekday: 'sun',
  form: 'owner',
  format: { style: 'percent' },
  formEnctype: 'text/plain',
  formMethod: 'post',
  href: '?page={page}',
  isDayDisabled: () => false,
  labelPosition: 'start',
  list: 'suggestions',
  messages: { required: 'Needed.' },
  method: 'post',
  model: createForm({ a: 1 }),
  options: ['2'],
  rules: 'required',
  selected: true,
  selectedIndex: 1,
  selection: 'multiple',
  shape: 'square',
  sortDirection: 'descending',
  source: async () => [],
  src: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>',
  tagValidator: () => '',
  test: () => true,
  validateOn: 'input',
  validators: [() => 'Wrong.'],
  values: ['2'],
  variant: 'danger',
};
const day = '2030-01-02';
const days = { value: day, defaultValue: day, min: day, max: day };
const valuesByClass = {
  XButton: { type: 'reset' },
  XCalendar: days,
  XCheckboxGroup: { value: ['2'], orientation: 'horizontal' },
  XDate: days,
  XDivider: { orientation: 'vertical' },
  XDrawer: { placement: 'start' },
  XFile: { value: '' },
  XIcon: { name: 'plus' },
  XInput: { type: 'email' },
  XMenu: { placement: 'top' },
  XMenuItem: { type: 'checkbox' },
  XPopover: { placement: 'top' },
  XRadioGroup: { orientation: 'horizontal' },
  XSkeleton: { shape: 'box' },
  XSteps: { current: 1 },
  XTable: { rows: [{ id: '2' }], selected: ['2'] },
  XTabs: { orientation: 'vertical' },
  XTagInput: { type: 'email' },
  XTooltip: { placement: 'bottom' },
};

const twice = (tag, attributes = '') =>
  [1, 2].map((value) => `<${tag} value="${value}" ${attributes}>${value}</${tag}>`).join('');
const children = {
  XCheckboxGroup: twice('x-checkbox'),
  XCombobox: twice('x-option'),
  XRadioGroup: twice('x-radio'),
  XSelect: twice('x-option'),
  XSteps: twice('x-step'),
  XTabs: twice('x-tab', 'slot="tab"') + twice('x-tab-panel'),
  XTree: '<x-tree-item value="2" label="Two"></x-tree-item>',
};

function valueFor(className, property, { type, default: initial }) {
  const given = valuesByClass[className]?.[property] ?? values[property];
  if (type === Boolean) return !initial;
  if (type === Number || typeof initial === 'number') return given ?? 2;
  return given ?? '2';
}

/** Shows a new tag for the class, and sets the property before or after the tag is defined. */
let count = 0;
async function show(className, property, value, { isEarly }) {
  const tag = `early-tag-${count++}`;
  const holder = fixtureSync(`<div><form id="owner"></form><datalist id="suggestions"></datalist>
    <${tag} ${className === 'XTab' ? 'slot="tab"' : ''}>${children[className] ?? ''}</${tag}></div>`);
  const element = holder.lastChild;
  if (isEarly) element[property] = value;
  classes[className].define(tag);
  if (!isEarly) element[property] = value;
  await aTimeout(0);
  return element;
}

async function outcome(...how) {
  const element = await show(...how);
  const [, property] = how;
  const result = {
    isShadowed: Object.hasOwn(element, property),
    value: element[property] instanceof Element ? element[property].id : element[property],
    attributes: element.getAttributeNames().sort(),
    drawn: [...drawnInside(element)].map(({ localName }) => localName),
    text: element.shadowRoot?.textContent,
  };
  element.parentNode.remove();
  return result;
}

/** These say how many rows there are at first, so they do more when set early. */
const readAtStart = ['XFieldArray.min', 'XFieldArray.initialRows'];

describe('A property set before its tag is defined', () => {
  for (const [className, elementClass] of Object.entries(classes)) {
    it(`does on ${className} what it does when set afterwards`, async () => {
      for (const [property, declaration] of classInfo(elementClass).declarations) {
        if (readAtStart.includes(`${className}.${property}`)) continue;
        const how = [className, property, valueFor(className, property, declaration)];
        const early = await outcome(...how, { isEarly: true });
        expect(early, property).to.eql(await outcome(...how, { isEarly: false }));
      }
    });
  }

  const setters = [
    ['XInput', 'typedValue', 'Ada', ({ value }) => value === 'Ada'],
    ['XNumber', 'valueAsNumber', 3, ({ value }) => value === '3'],
    ['XOption', 'text', 'Fig', ({ textContent }) => textContent === 'Fig'],
    ['XFieldArray', 'min', 2, (list) => parts(list, 'row').length === 2],
    ['XFieldArray', 'initialRows', 3, (list) => parts(list, 'row').length === 3],
    ['XForm', 'model', createForm({ a: 1 }), ({ values }) => values.a === 1],
  ];
  for (const [className, property, value, hasTakenEffect] of setters) {
    it(`takes effect for ${className}'s ${property}`, async () => {
      const element = await show(className, property, value, { isEarly: true });
      await settle();
      expect(element).to.satisfy(hasTakenEffect);
    });
  }
});
