import { aTimeout } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { defineAll } from 'tagwright/elements';
import { samples } from '../components/samples.js';

defineAll();

/** Every tag, and the ways in which tags write to their children. */
export const cases = {
  ...samples,
  'a supplied form': `<x-form action="/echo"><x-input name="a" label="Label" value="Fig"></x-input><input name="b" type="url"><x-button>Text</x-button></x-form>`,
  'an inner form': `<x-form action="/echo"><form><x-input label="Label" required><input name="a" value="Fig"></x-input></form></x-form>`,
  'nested names': `<x-form><x-fieldset name="address" label="Label"><x-input name="city" value="Fig"></x-input><input name="map" type="url"></x-fieldset></x-form>`,
  'a disabled group': `<x-fieldset disabled label="Label"><x-input label="Name"></x-input><input></x-fieldset>`,
  'a hidden section': `<x-form><x-checkbox name="gift">Text</x-checkbox><x-when field="gift"><input name="to" type="url"></x-when></x-form>`,
  'a wrapper outside its form': `<form id="f"></form><x-field form="f" label="Label"><input name="a"></x-field>`,
  'a toolbar': `<x-button-group toolbar label="Label"><button>Cut</button><button>Text</button></x-button-group>`,
  'native options': `<x-select label="Label"><option>Nut</option><option selected>Fig</option></x-select>`,
  'a control outside': `<x-form id="f"><x-input name="a" label="Label"></x-input></x-form><input form="f" name="b" type="url" value="Fig">`,
  'a whole select': `<x-select label="Label" required><select name="a"><option>Fig</option></select></x-select>`,
  'rows from a server': `<x-form><x-field-array name="rows" label="Label"><template><x-input name="a"></x-input><input name="b" type="url"></template>
    <div><x-input name="rows[0][a]" value="Fig"></x-input><input name="rows[0][b]" type="url"></div></x-field-array></x-form>`,
  'a native error': `<x-form><input name="a" type="url" error="Text"></x-form>`,
};

export const reworded = (markup) =>
  markup.replace(/Label|Text|Fig|One|Help|Cut/g, (word) => `New${word}`);

export async function settle() {
  await aTimeout(0);
  await aTimeout(0);
}

const countedId = /\b(own|part|served|x-form|label|children|row|section)-\w+/g;

function outline(parent, path = '') {
  return [...parent.childNodes].flatMap((node) => {
    if (node instanceof Text) return node.data.trim() ? `${path} "${node.data.trim()}"` : [];
    // Autofill's hidden twins come at a time of their own.
    if (!(node instanceof Element) || node.matches('span:empty:is([hidden], [style*=fixed])'))
      return [];
    const here = `${path}/${node.localName}`;
    const attributes = [...node.attributes]
      // An inner input's first value stays its default, which nothing reads.
      .filter(({ name }) => name !== 'value' || !node.matches('input[part]'))
      // A copy takes up the rows that a list has made as if they had been written.
      .filter(({ name }) => name !== 'x-made')
      .filter(({ name }) => name !== 'style' || node.localName !== 'form')
      .map(
        ({ name, value }) => `${name}=${name === 'x-edited' ? '' : value.replace(countedId, 'ID')}`,
      )
      .sort();
    const state = [node.value, node.checked].filter((value) => value !== undefined);
    return [
      `${here} ${attributes.join(' ')} ${JSON.stringify(state)}`,
      ...(node.shadowRoot ? outline(node.shadowRoot, `${here}#`) : []),
      ...(node.matches('textarea[part]') ? [] : outline(node, here)),
    ];
  });
}

/** All that the tags show and have written, and what their forms send, once the forms are in use. */
export async function describeTree(root) {
  await settle();
  for (const host of root.querySelectorAll('x-form')) void host.form;
  await settle();
  const sent = [...root.querySelectorAll('form')].map((form) => entriesOf(form));
  return [...outline(root), ...sent];
}

export const entriesOf = (form) =>
  [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`).join(' ');

const type = (text) => async (control) => {
  control.focus();
  (control.shadowRoot?.activeElement ?? control).select();
  await sendKeys({ type: text });
};
const press =
  (...keys) =>
  async (control) => {
    control.focus();
    for (const key of keys) await sendKeys({ press: key });
  };
const valued =
  (tag, more = '', inner = '') =>
  (value) =>
    `<${tag} name="a" label="A" value="${value}" ${more}>${inner}</${tag}>`;
const chosen = (tag, item, mark) => (value) =>
  `<${tag} name="a" label="A">${['p', 'q', 'r']
    .map((each) => `<${item} value="${each}" ${each === value ? mark : ''}>${each}</${item}>`)
    .join('')}</${tag}>`;
const ticked = (tag) => (value) => `<${tag} name="a" ${value ? 'checked' : ''}>A</${tag}>`;
const options = '<x-option>p</x-option><x-option>q</x-option><x-option>r</x-option>';
const days = ['2025-03-10', '2025-03-11', '2025-03-20'];

/**
 * Each control: its markup for a value, an edit, and three values: the first default, what the edit
 * gives, and another default. `kind` is the native control that it stands for.
 */
export const controls = Object.entries({
  'x-input': [valued('x-input'), type('q'), 'text'],
  'a slotted input': [
    (value) => `<x-input label="A"><input name="a" value="${value}"></x-input>`,
    (control) => type('q')(control.firstElementChild),
    'text',
  ],
  'x-field': [
    (value) => `<x-field label="A"><input name="a" value="${value}"></x-field>`,
    (control) => type('q')(control.firstElementChild),
    'text',
  ],
  'x-textarea': [(value) => `<x-textarea name="a">${value}</x-textarea>`, type('q'), 'text'],
  'x-number': [valued('x-number'), type('2'), 'text', ['1', '2', '3']],
  'x-date': [valued('x-date'), type(days[1]), 'text', days],
  'x-calendar': [valued('x-calendar'), press('ArrowRight', 'Enter'), 'text', days],
  'x-slider': [valued('x-slider'), press('ArrowRight'), 'text', ['1', '2', '3']],
  'x-rating': [valued('x-rating'), press('ArrowRight'), 'text', ['1', '2', '3']],
  'x-tag-input': [valued('x-tag-input'), press('q', 'Enter'), 'text', ['p', 'p a=q', 'r']],
  'x-combobox': [
    valued('x-combobox', '', options),
    async (control) => {
      await type('q')(control);
      await press('ArrowDown', 'Enter')(control);
    },
    'text',
  ],
  'x-select': [chosen('x-select', 'x-option', 'selected'), press('q', 'Tab'), 'choice'],
  'x-select with native options': [
    chosen('x-select', 'option', 'selected'),
    press('q', 'Tab'),
    'choice',
  ],
  'x-select around a select': [
    (value) => `<x-select label="A">${chosen('select', 'option', 'selected')(value)}</x-select>`,
    press('q', 'Tab'),
    'choice',
  ],
  'x-radio-group': [chosen('x-radio-group', 'x-radio', 'checked'), press('ArrowDown'), 'choice'],
  'x-checkbox-group': [
    chosen('x-checkbox-group', 'x-checkbox', 'checked'),
    (control) => press(' ')(control.children[1]),
    'boxes',
    ['p', 'p a=q', 'r'],
  ],
  'x-checkbox': [ticked('x-checkbox'), press(' '), 'box', ['', 'on', 'on']],
  'x-switch': [ticked('x-switch'), press(' '), 'box', ['', 'on', 'on']],
}).map(([name, [markup, edit, kind, values = ['p', 'q', 'r']]]) => ({
  name,
  markup,
  edit,
  kind,
  values,
}));

/** What a form sends when its one control has `value`. */
export const sending = (value) => (value ? `a=${value}` : '');
