import { expect, oneEvent } from '@open-wc/testing';
import { idle } from '../support/time.js';
import { answering, errorOf, mountForm } from './support.js';

const input = (name, label) => `<x-input name="${name}" label="${label}"></x-input>`;

/** One order, as the forms of several frameworks name its fields. */
const spellings = {
  dotted: ['customerName', (row) => `items.${row}.sku`],
  Rails: ['order[customer_name]', (row) => `order[items_attributes][${row}][sku]`],
  'ASP.NET': ['Input.CustomerName', (row) => `Input.Items[${row}].Sku`],
};

const orderForm = ([customer, sku]) =>
  `<input type="hidden" name="_token">${input(customer, 'Customer')}
  ${input(sku(0), 'First')}${input(sku(1), 'Second')}`;

/** What the form shows after the answer: each field's error by its label, and its own under `''`. */
async function shownAfter(content, status, body, prepare) {
  const { host } = await mountForm(content, answering(status, body));
  prepare?.(host);
  host.requestSubmit();
  await oneEvent(host, 'x-error');
  await idle();
  const own = [...host.shadowRoot.querySelectorAll('p')].map((line) => line.textContent);
  const fields = [...host.querySelectorAll('[label]')].map((each) => [each.label, errorOf(each)]);
  return Object.fromEntries([['', own.join('|')], ...fields].filter(([, error]) => error));
}

const shapes = {
  Laravel: {
    message: 'The given data was invalid.',
    errors: { customer_name: ['A'], 'items.1.sku': ['B'], '': ['C'] },
  },
  'RFC 9457': {
    type: 'https://example.com/invalid',
    title: 'Invalid',
    detail: 'Not shown',
    errors: [
      { detail: 'A', pointer: '#/customer%4Eame' },
      { detail: 'B', pointer: '/items/1/sku' },
      { detail: 'C', pointer: '#' },
    ],
  },
  'RFC 7807': {
    'invalid-params': [
      { name: 'customerName', reason: 'A' },
      { name: 'items[1].sku', reason: 'B' },
      { reason: 'C' },
    ],
  },
  'JSON:API': {
    errors: [
      { title: 'Invalid', detail: 'A', source: { pointer: '/data/attributes/customer-name' } },
      { title: 'B', source: { pointer: '/data/attributes/items/1/sku' } },
      { status: '422', detail: 'C', source: { pointer: '/data' } },
    ],
  },
  FastAPI: {
    detail: [
      { loc: ['body', 'customer_name'], msg: 'A', type: 'missing' },
      { loc: ['body', 'order', 'items', 1, 'sku', 'constrained-str'], msg: 'B', type: 'too_short' },
      { loc: ['body', '__root__'], msg: 'C', type: 'value_error' },
    ],
  },
  Django: {
    customer_name: [{ message: 'A', code: 'required' }],
    items: [{}, { sku: [{ message: 'B', code: '' }] }],
    __all__: [{ message: 'C', code: '' }],
  },
  'Django REST': { customer_name: ['A'], items: [{}, { sku: ['B'] }], non_field_errors: ['C'] },
  Rails: { customer_name: ['A'], 'items[1].sku': ['B'], base: ['C'] },
  'Rails, under its root': { order: { customer_name: ['A'], 'items[1].sku': ['B'], base: ['C'] } },
  'ASP.NET': {
    title: 'One or more validation errors occurred.',
    status: 400,
    errors: { 'order.CustomerName': ['A'], '$.items[1].sku': ['B'], $: ['C'] },
  },
  Spring: {
    status: 400,
    error: 'Bad Request',
    message: "Validation failed for object='order'. Error count: 3",
    path: '/orders',
    errors: [
      { objectName: 'order', field: 'customerName', defaultMessage: 'A', codes: ['NotBlank'] },
      { objectName: 'order', field: 'items[1].sku', defaultMessage: 'B', arguments: [] },
      { objectName: 'order', defaultMessage: 'C' },
    ],
  },
  Symfony: {
    violations: [
      { propertyPath: 'customerName', title: 'A' },
      { propertyPath: 'items[1].sku', title: 'B' },
      { propertyPath: '', title: 'C' },
    ],
  },
};

describe("A server's refusal", () => {
  for (const [shape, body] of Object.entries(shapes)) {
    for (const [spelling, names] of Object.entries(spellings)) {
      it(`from ${shape} reaches fields with ${spelling} names`, async () => {
        expect(await shownAfter(orderForm(names), 422, body)).to.eql({
          '': 'C',
          Customer: 'A',
          Second: 'B',
        });
      });
    }
  }

  const contact = input('title', 'Title') + input('message', 'Message') + input('detail', 'Detail');
  const rails = `${input('order[shop_id]', 'Shop')}${input('order[tag_ids][]', 'Tags')}
    ${input('order[base]', 'Base')}`;
  const list = (rows) =>
    `<x-field-array name="items" label="Items" initial-rows="${rows}">
      <template>${input('sku', 'SKU')}</template></x-field-array>`;
  const notSent = { '': 'The form could not be sent. Try again.' };
  const cases = {
    'its message, as text': [
      contact,
      419,
      { message: '<b>A</b>', trace: [{ file: 'x' }] },
      { '': '<b>A</b>' },
    ],
    'its message, for a fault': [contact, 503, { message: 'Back at ten.' }, { '': 'Back at ten.' }],
    'its detail, not its title': [contact, 400, { title: 'Bad', detail: 'A' }, { '': 'A' }],
    'the title of a problem of its own': [
      contact,
      403,
      { type: '/broke', title: 'A' },
      { '': 'A' },
    ],
    'its error': [contact, 401, { error: 'A' }, { '': 'A' }],
    'an error with a parameter': [
      contact,
      400,
      { error: { message: 'A', param: 'title' } },
      { Title: 'A' },
    ],
    'a list of messages': [
      input('a', 'A'),
      400,
      { message: ['A', 'B'], error: 'Bad Request' },
      { '': 'A|B' },
    ],
    'messages alone': [contact, 400, ['A', 'B'], { '': 'A|B' }],
    'messages in a list in a list': [contact, 422, { errors: [['A']] }, { '': 'A' }],
    'fields that have the names of its texts': [
      contact,
      400,
      { title: ['A'], message: ['B'], detail: ['C'] },
      { Title: 'A', Message: 'B', Detail: 'C' },
    ],
    'FastAPI beside a field named detail': [
      contact,
      422,
      { detail: [{ loc: ['body', 'title'], msg: 'A' }] },
      { Title: 'A' },
    ],
    'broken JSON': [
      contact,
      422,
      { detail: [{ loc: ['body', 7], msg: 'A', type: 'json_invalid' }] },
      { '': 'A' },
    ],
    'one text for each field': [input('email', 'Email'), 400, { email: 'A' }, { Email: 'A' }],
    'no name of a status': [
      contact,
      404,
      { status: 404, error: 'Not Found', message: '' },
      notSent,
    ],
    'no record as errors': [
      input('email', 'Email'),
      409,
      { id: 1, email: 'a@b.c', tags: ['x'] },
      notSent,
    ],
    'associations, and a field named base': [
      rails,
      422,
      { shop: ['A'], tags: ['B'], base: ['C'] },
      { Shop: 'A', Tags: 'B', Base: 'C' },
    ],
    'a name that fits two fields, on neither': [
      input('billing.city', 'Billing') + input('shipping.city', 'Shipping'),
      422,
      { city: ['A'] },
      { '': 'city: A' },
    ],
    'names that differ only in case': [
      input('a', 'Small') + input('A', 'Big'),
      422,
      { A: ['A'] },
      { Big: 'A' },
    ],
    'the only row, without an index': [list(1), 422, { 'items.sku': ['A'] }, { SKU: 'A' }],
    'one of several rows, on the list': [list(2), 422, { 'items.sku': ['A'] }, { Items: 'SKU: A' }],
    'an empty list': [list(0), 400, { Items: { non_field_errors: ['A'] } }, { Items: 'A' }],
    "a formset's rows": [list(1), 400, [{ sku: ['A'] }], { SKU: 'A' }],
    'a name from the prototype': [
      contact,
      422,
      JSON.parse('{"__proto__": ["A"]}'),
      { '': '__proto__: A' },
    ],
  };
  for (const [title, [content, status, body, shown]] of Object.entries(cases))
    it(`shows ${title}`, async () => expect(await shownAfter(content, status, body)).to.eql(shown));

  for (const [name, enctype, error] of [
    ['items[]', '', 'Items.1.sku'],
    ['items[]', 'application/json', 'items.0.sku'],
    ['order[items_attributes]', '', 'items[0].sku'],
  ]) {
    it(`finds the row after a removed one as ${error}, in ${name} ${enctype}`, async () => {
      const row = (id) =>
        `<div><input type="hidden" name="id" value="${id}">${input('sku', id)}</div>`;
      const content = `<x-field-array name="${name}" remove-name="_destroy">
        ${row('Removed')}${row('Kept')}${row('Last')}</x-field-array>`;
      const prepare = (host) => {
        host.enctype = enctype;
        host.model.array(name).remove(0);
      };
      expect(await shownAfter(content, 422, { errors: { [error]: 'A' } }, prepare)).to.eql({
        Kept: 'A',
      });
    });
  }

  it('is read by readErrors first, and by the built-in shapes if that finds nothing', async () => {
    const form = orderForm(spellings.Rails);
    const readErrors = async ({ faults }, { status }) =>
      faults && Object.fromEntries(faults.map(([name, code]) => [name, `${code} ${status}`]));
    const prepare = (host) => (host.readErrors = readErrors);
    expect(await shownAfter(form, 500, { faults: [['CustomerName', 'E1']] }, prepare)).to.eql({
      Customer: 'E1 500',
    });
    expect(await shownAfter(form, 422, { customer_name: ['A'] }, prepare)).to.eql({
      Customer: 'A',
    });
  });
});

describe('Errors that an x-error listener sets', () => {
  const ways = {
    setErrors: (host) => host.model.setErrors({ a: 'Taken' }),
    'the error property': (host) => (host.querySelector('[name=a]').error = 'Taken'),
  };
  for (const [way, setError] of Object.entries(ways)) {
    for (const isCancelled of [false, true]) {
      it(`by ${way} bring back their step and take focus${isCancelled ? ', also if it cancels' : ''}`, async () => {
        const { host, field, types } = await mountForm(
          `<x-steps current="1"><x-step>${input('a', 'A')}</x-step><x-step></x-step></x-steps>`,
          answering(400, { code: 17 }),
        );
        const steps = host.querySelector('x-steps');
        host.addEventListener('x-error', (event) => {
          if (isCancelled) event.preventDefault();
          setError(host);
        });
        host.requestSubmit();
        await oneEvent(host, 'x-error');
        await idle();
        expect([steps.current, errorOf(field('a')), errorOf(host)]).to.eql([0, 'Taken', '']);
        expect(document.activeElement).to.equal(field('a'));

        steps.current = 1;
        host.requestSubmit();
        expect(types()).to.eql(['x-submit', 'x-error', 'x-submit']);
        await oneEvent(host, 'x-error');
      });
    }
  }
});
