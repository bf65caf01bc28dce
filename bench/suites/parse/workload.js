import { expectSame } from '../../page/expect.js';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const orderOf = (size) => ({ items: times(size, (index) => ({ sku: `sku-${index}` })) });
const order = { items: [{ sku: '' }] };
const accept = async () => null;

/** `describe` gives a definition, an input of `size` entries, and the number of errors to expect. */
function parsing(describe) {
  return ({ contender, scale }) => {
    const size = 1000 * scale;
    const { initial, input, errors = 0, ...options } = describe(size, contender.validators);
    const definition = contender.defineForm(initial, options);
    let result;
    return {
      step: async () => (result = await definition.parse(input)),
      check: () => expectSame('The number of errors', Object.keys(result.errors).length, errors),
    };
  };
}

const rows = (validators, errors) =>
  parsing((size) => ({ initial: order, validators, input: orderOf(size), errors }));

const texts = (type, text, isReadable) =>
  parsing((size) => ({
    initial: { list: [] },
    types: { list: type },
    input: { list: times(size, text) },
    errors: isReadable ? 0 : size,
  }));

export const operations = {
  'valid rows': rows({ 'items.*.sku': 'required' }),
  'rows past max=5': rows({ items: 'max=5', 'items.*.sku': accept }, 1),
  'an async check on each row': rows({ 'items.*.sku': accept }),
  'unique on each row': rows({ 'items.*.sku': 'unique' }),
  'a rule that searches the list for each row': rows({
    'items.*.sku': (sku, { items }) =>
      items.filter((item) => item.sku === sku).length > 1 ? 'Repeated' : null,
  }),
  'a long blank field that each row reads': parsing((size, { when }) => ({
    initial: { ...order, note: '' },
    validators: { 'items.*.sku': when('note', 'required') },
    input: { ...orderOf(size - 1), note: ' '.repeat(size * 50) },
  })),
  'good dates': texts('date', () => '2025-03-01', true),
  'unreadable dates': texts('date', (index) => `${(index % 28) + 1} Smarch ${2000 + (index % 97)}`),
  'good numbers': texts('number', (index) => `${index}.5`, true),
  'unreadable numbers': texts('number', (index) => `${index},5,x`),
  'one long number in Arabic digits': parsing((size) => ({
    initial: { total: 0 },
    input: { total: '٩'.repeat(size * 50) },
    errors: 1,
  })),
  'errors under one long key': parsing((size) => ({
    initial: { groups: {} },
    validators: { 'groups.*.*': 'required' },
    input: { groups: { ['k'.repeat(size * 16)]: times(size, () => '') } },
    errors: 1,
  })),
  'unticked rows before one index': parsing((size) => ({
    initial: { flags: [false] },
    input: new URLSearchParams(`flags.${size - 1}=on`),
  })),
};
