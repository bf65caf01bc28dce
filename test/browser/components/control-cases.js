import 'tagwright/components/calendar';
import 'tagwright/components/combobox';
import 'tagwright/components/date';
import 'tagwright/components/file';
import 'tagwright/components/otp';
import 'tagwright/components/rating';
import 'tagwright/components/select';
import 'tagwright/components/slider';
import 'tagwright/components/switch';
import 'tagwright/components/tag-input';
import { part, press, settle, type } from './support.js';

const options = ['One', 'Two', 'Three']
  .map((label, at) => `<x-option value="${at + 1}">${label}</x-option>`)
  .join('');

const tag =
  (name, own = '', content = '') =>
  (attributes) =>
    `<x-${name} label="Field" ${own} ${attributes}>${content}</x-${name}>`;

const keys =
  (...names) =>
  () =>
    press(...names);

const retype =
  (text, ...after) =>
  async () => {
    await press('Control+a');
    // Keys sent at once overtake timers, and a late echo then takes one back, as in a native input.
    for (const character of text) await type(character);
    await press(...after);
  };

const [plan, receipt] = ['plan.txt', 'Quittung März 領収書 קבלה.txt'].map(
  (name) => new File(['text'], name),
);

async function dropReceipt(control) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(receipt);
  part(control, 'zone').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  await settle();
}

/**
 * Each control with a field of a definition. `edit` takes the focused control from `initial` to
 * `edited`, and `blank` is the initial value of a field that is yet to be filled.
 */
export const cases = Object.entries({
  select: {
    markup: tag('select', 'placeholder="Choose"', options),
    values: [null, 1, 2],
    type: 'number',
    edit: keys('ArrowDown'),
  },
  'multiple select': {
    markup: tag('select', 'multiple', options),
    values: [[], [1], [1, 2]],
    rowType: 'number',
    edit: keys('Enter', 'ArrowDown', 'Enter', 'Escape'),
  },
  combobox: {
    markup: tag('combobox', '', options),
    values: [null, 1, 2],
    type: 'number',
    edit: retype('tw', 'Enter'),
  },
  'free combobox': {
    markup: tag('combobox', 'free-text', options),
    values: ['', '1', 'Four'],
    edit: retype('Four', 'Enter'),
  },
  'multiple combobox': {
    markup: tag('combobox', 'multiple', options),
    values: [[], [1], [1, 2]],
    rowType: 'number',
    edit: retype('tw', 'Enter'),
  },
  'tag input': {
    markup: tag('tag-input'),
    values: [[], ['a,b'], ['a,b', 'cd']],
    edit: retype('cd', 'Enter'),
  },
  'tag input of numbers': {
    markup: tag('tag-input', 'lang="de"'),
    values: [[], [1.234], [1.234, 1500]],
    rowType: 'number',
    edit: retype('1.500', 'Enter'),
  },
  date: {
    markup: tag('date', 'lang="de"'),
    values: ['', '2025-03-10', '2025-04-03'],
    type: 'date',
    edit: retype('3.4.2025'),
  },
  'date of a Date': {
    markup: tag('date', 'lang="de"'),
    values: [null, new Date('2025-03-10'), new Date('2025-04-03')],
    type: 'timestamp',
    edit: retype('3.4.2025'),
  },
  calendar: {
    markup: tag('calendar'),
    values: ['', '2025-03-10', '2025-03-11'],
    type: 'date',
    edit: keys('ArrowRight', 'Enter'),
  },
  file: {
    markup: tag('file'),
    values: [null, plan, receipt],
    type: 'file',
    edit: dropReceipt,
    isSecret: true,
  },
  'multiple file': {
    markup: tag('file', 'multiple'),
    values: [[], [plan], [plan, receipt]],
    rowType: 'file',
    edit: dropReceipt,
    isSecret: true,
  },
  switch: { markup: tag('switch'), values: [false, true, false], edit: keys('Space') },
  slider: {
    markup: tag('slider', 'step="0.5" lang="de"'),
    values: [0, 30, 30.5],
    edit: keys('ArrowRight'),
  },
  'range slider': {
    markup: tag('slider', 'range'),
    values: [
      [0, 100],
      [20, 80],
      [21, 80],
    ],
    edit: keys('ArrowRight'),
  },
  otp: {
    markup: tag('otp', 'length="4"'),
    values: ['', '0012', '0345'],
    edit: retype('0345'),
    isSecret: true,
  },
  rating: { markup: tag('rating'), values: [null, 2, 4], type: 'number', edit: keys('4') },
}).map(([name, { values, edit, ...rest }]) => ({
  ...rest,
  name,
  blank: values[0],
  initial: values[1],
  edited: values[2],
  typesAt: (path) => ({
    ...(rest.type && { [path]: rest.type }),
    ...(rest.rowType && { [`${path}.*`]: rest.rowType }),
  }),
  async edit(control) {
    control.focus();
    await edit(control);
  },
}));
