import { click, press, type } from '../components/support.js';

const options = (tag) =>
  `<${tag} v-for="fruit in ['fig', 'kiwi', 'lime']" :key="fruit" :value="fruit">{{ fruit }}</${tag}>`;

const keys =
  (...names) =>
  (control) => {
    control.focus();
    return press(...names);
  };

const retype =
  (text, ...after) =>
  async (control) => {
    await keys('Control+a')(control);
    await type(text);
    await press(...after);
  };

const clickLast = (control) => click(control.lastElementChild.shadowRoot.querySelector('[part]'));

/**
 * Each control, with a value to start at, an edit, the value that the edit gives and one more.
 * `plain` says that Vue's own `v-model` manages it, with these modifiers.
 */
export const controls = [
  { tag: 'x-input', edit: retype('Bo'), values: ['Ada', 'Bo', 'Cy'], plain: '' },
  { tag: 'x-input', more: 'type="number"', edit: retype('2.5'), values: [1, 2.5, 7], plain: '' },
  { tag: 'x-textarea', edit: retype('Bo'), values: ['Ada', 'Bo', 'Cy'], plain: '' },
  { tag: 'x-number', edit: retype('2.5'), values: [1, 2.5, 7], plain: '.number' },
  { tag: 'x-otp', edit: retype('0042'), values: ['12', '0042', '999'], plain: '' },
  {
    tag: 'x-date',
    edit: retype('2031-04-05'),
    values: ['2030-01-02', '2031-04-05', '2032-06-07'],
    plain: '',
  },
  {
    tag: 'x-calendar',
    edit: keys('ArrowRight', 'Enter'),
    values: ['2030-01-02', '2030-01-03', '2032-06-07'],
    plain: '',
  },
  { tag: 'x-checkbox', edit: keys('Space'), values: [true, false, true] },
  { tag: 'x-switch', edit: keys('Space'), values: [false, true, false] },
  {
    tag: 'x-select',
    inside: options('x-option'),
    edit: keys('Enter', 'ArrowDown', 'Enter'),
    values: ['kiwi', 'lime', 'fig'],
    plain: '',
  },
  {
    tag: 'x-select',
    more: 'multiple',
    inside: options('x-option'),
    edit: keys('Enter', 'End', 'Space', 'Escape'),
    values: [['kiwi'], ['kiwi', 'lime'], ['fig', 'lime']],
  },
  {
    tag: 'x-radio-group',
    inside: options('x-radio'),
    edit: keys('ArrowDown'),
    values: ['kiwi', 'lime', 'fig'],
    plain: '',
  },
  {
    tag: 'x-checkbox-group',
    inside: options('x-checkbox'),
    edit: clickLast,
    values: [['kiwi'], ['kiwi', 'lime'], ['fig']],
    plain: '',
  },
  {
    tag: 'x-combobox',
    inside: options('x-option'),
    edit: retype('li', 'ArrowDown', 'Enter'),
    values: ['kiwi', 'lime', 'fig'],
    plain: '',
  },
  {
    tag: 'x-combobox',
    more: 'multiple',
    inside: options('x-option'),
    edit: retype('li', 'ArrowDown', 'Enter', 'Escape'),
    values: [['kiwi'], ['kiwi', 'lime'], ['fig']],
  },
  {
    tag: 'x-tag-input',
    edit: retype('lime', 'Enter'),
    values: [['kiwi'], ['kiwi', 'lime'], ['fig']],
    plain: '',
  },
  {
    tag: 'x-slider',
    more: ':max="500"',
    edit: keys('ArrowRight'),
    values: [300, 301, 7],
    plain: '.number',
  },
  {
    tag: 'x-slider',
    more: 'range',
    edit: keys('ArrowRight'),
    values: [
      [20, 60],
      [21, 60],
      [5, 9],
    ],
  },
  { tag: 'x-rating', edit: keys('ArrowRight'), values: [2, 3, 5], plain: '.number' },
].map(({ tag, more = '', inside = '', ...rest }) => ({
  ...rest,
  tag,
  title: `${tag} ${more}`.trim(),
  markup: (modifiers = '') =>
    `<${tag} name="field" label="Field" v-model${modifiers}="model" ${more}>${inside}</${tag}>`,
}));
