import { expect } from '@open-wc/testing';
import React, { Profiler, memo, useState } from 'react';
import { defineForm } from 'tagwright/form';
import { useField, useForm, useSignalValue } from 'tagwright/react';
import { signal } from 'tagwright/signals';
import { isCollected } from '../support/garbage.js';
import {
  click,
  defineTags,
  errorOf,
  find,
  named,
  press,
  rendered,
  show,
  type,
} from './support.jsx';

const taken = signal('Bo');
const guarded = defineForm(
  { name: '' },
  { validators: { name: (name) => (name === taken.value ? 'Taken' : null) } },
);

before(() => defineTags('form', 'input', 'number', 'button', 'checkbox'));

async function fill(name, text) {
  await click(named(name).shadowRoot?.querySelector('input') ?? named(name));
  await type(text);
}

describe('<x-form> in React', () => {
  it('fires onx-invalid, and then onx-submit and onSubmit once', async () => {
    const calls = [];
    await show(
      <x-form
        onx-invalid={({ detail }) => calls.push(Object.keys(detail.errors))}
        onx-submit={({ detail }) => calls.push(detail.values)}
        onSubmit={() => calls.push('onSubmit')}
      >
        <x-input name="name" required />
        <x-button>Go</x-button>
      </x-form>,
    );
    await click(find('x-button'));
    await type('Al');
    await press('Enter');
    expect(calls).to.eql([['name'], { name: 'Al' }, 'onSubmit']);
  });

  it('validates and sends a conditional child only while it is there', async () => {
    const sent = [];
    function App() {
      const [isFirm, setFirm] = useState(false);
      return (
        <x-form onx-submit={({ detail }) => sent.push(detail.values)}>
          <x-checkbox name="firm" onChange={({ target }) => setFirm(target.checked)}>
            Firm
          </x-checkbox>
          <x-button>Go</x-button>
          {isFirm && <x-input name="vat" required />}
        </x-form>
      );
    }
    const toggle = () => (named('firm').focus(), press('Space'));
    await show(<App />);
    await toggle();
    await click(find('x-button'));
    await type('NL1');
    await press('Enter');
    await toggle();
    await click(find('x-button'));
    expect(sent).to.eql([{ firm: true, vat: 'NL1' }, { firm: false }]);
  });

  it('keeps values, errors and focus when children are reordered', async () => {
    const app = (names) => (
      <x-form>
        {[...names].map((name) => (
          <x-input key={name} name={name} minLength={2} />
        ))}
      </x-form>
    );
    const update = await show(app('abc'));
    await fill('b', '1');
    await fill('a', '23');
    await press('ArrowLeft');
    await update(app('cba'));
    await type('x');
    const { values, form } = find('x-form');
    expect(values).to.eql({ a: '2x3', b: '1', c: '' });
    expect([...new FormData(form).keys()]).to.eql(['c', 'b', 'a']);
    expect(errorOf(named('b'))).to.contain('2');
  });

  it('works after React has replaced all of its children', async () => {
    const sent = [];
    const app = (children) => (
      <x-form onx-submit={({ detail }) => sent.push(detail.values)}>{children}</x-form>
    );
    const update = await show(app(<input name="a" />));
    await update(app('Loading'));
    await update(app(<input name="b" />));
    await fill('b', '1');
    await press('Enter');
    expect(sent).to.eql([{ b: '1' }]);
  });

  it('takes the value of a controlled native input', async () => {
    function App() {
      const [text, setText] = useState('');
      return (
        <x-form>
          <input
            name="a"
            value={text}
            onChange={({ target }) => setText(target.value.toUpperCase())}
          />
        </x-form>
      );
    }
    await show(<App />);
    await fill('a', 'ab');
    expect([named('a').value, find('x-form').values]).to.eql(['AB', { a: 'AB' }]);
  });
});

describe('<x-form model={form}>', () => {
  const order = defineForm(
    {
      name: 'Al',
      note: '',
      items: [
        { sku: 'A', qty: 1 },
        { sku: 'B', qty: 2 },
      ],
    },
    { validators: { name: 'required', 'items.*.sku': 'required,max=3' } },
  );
  let form, renders;
  const count = (id) => (renders[id] = (renders[id] ?? 0) + 1);

  const Echo = ({ path }) => (
    <Profiler id={path} onRender={count}>
      <Value path={path} />
    </Profiler>
  );
  const Value = ({ path }) => <output id={path}>{useField(form, path).value}</output>;

  const Item = memo(({ path }) => {
    count('row');
    return (
      <div>
        <x-input name={`${path}.sku`} />
        <x-number name={`${path}.qty`} />
      </div>
    );
  });

  function Items() {
    count('list');
    const rows = useSignalValue(() => form.array('items').rows);
    return rows.map((row) => <Item key={row.key} path={row.path} />);
  }

  function Save() {
    count('button');
    return <x-button>{useSignalValue(() => form.isSubmitting) ? 'Saving' : 'Save'}</x-button>;
  }

  function App({ onSubmit }) {
    count('app');
    form = useForm(order, { onSubmit });
    return (
      <x-form model={form}>
        <x-input name="name" />
        <x-input name="note" />
        <Items />
        <Echo path="name" />
        <Echo path="note" />
        <Save />
      </x-form>
    );
  }

  beforeEach(() => (renders = {}));

  it('is in step with the controls both ways', async () => {
    await show(<App />);
    expect([named('name').value, named('items.1.qty').value]).to.eql(['Al', '2']);
    await fill('note', 'Hi');
    form.setValue('name', 'Bo');
    await rendered();
    expect([find('#note').textContent, named('name').value]).to.eql(['Hi', 'Bo']);
  });

  it('renders only what reads the field that is typed in', async () => {
    await show(<App />, { isStrict: false });
    renders = {};
    await fill('note', 'a');
    await press('b', 'c');
    expect(renders).to.eql({ note: 3 });
    await fill('items.0.sku', 'x');
    renders = {};
    await press('y');
    expect(renders).to.eql({});
  });

  it('waits for the latest onSubmit, and shows the errors that it sets', async () => {
    let answer;
    async function onSubmit(values, form) {
      await new Promise((resolve) => (answer = resolve));
      form.setError('name', `${values.name} is taken`);
    }
    const update = await show(<App onSubmit={() => expect.fail()} />);
    await update(<App onSubmit={onSubmit} />);
    await click(find('x-button'));
    expect(find('x-button').textContent).to.equal('Saving');
    answer();
    await rendered();
    await rendered();
    expect([find('x-button').textContent, errorOf(named('name'))]).to.eql(['Save', 'Al is taken']);
  });

  it("takes a row's element, value and error along, and starts a new row clean", async () => {
    const sent = [];
    await show(<App onSubmit={({ items }) => sent.push(items)} />);
    const edited = named('items.0.sku');
    await fill('items.0.sku', 'long');
    await press('Tab');
    const items = form.array('items');
    items.move(0, 1);
    items.insert(0, { sku: '', qty: 5 });
    await rendered();
    const inputs = [0, 1, 2].map((index) => named(`items.${index}.sku`));
    expect(inputs[2]).to.equal(edited);
    expect(inputs.map((input) => [input.value, errorOf(input) !== ''])).to.eql([
      ['', false],
      ['B', false],
      ['Along', true],
    ]);

    items.remove(2);
    await rendered();
    await fill('items.0.sku', 'C');
    await press('Enter');
    expect(sent).to.eql([
      [
        { sku: 'C', qty: 5 },
        { sku: 'B', qty: 2 },
      ],
    ]);
  });

  it('brings back the first rows on a reset', async () => {
    await show(<App />);
    form.array('items').remove(0);
    await rendered();
    await fill('items.0.sku', 'x');
    find('x-form').reset();
    await rendered();
    await rendered();
    expect(form.getValue()).to.eql(order.initial);
    expect([0, 1].map((index) => named(`items.${index}.sku`).value)).to.eql(['A', 'B']);
  });

  it('is collected after its component, whose onSubmit holds it', async () => {
    let fields;
    function Owner() {
      const form = useForm(guarded, { onSubmit: () => form.reset() });
      fields = new WeakRef(form.root);
      return (
        <x-form model={form}>
          <x-input name="name" />
        </x-form>
      );
    }
    const update = await show(<Owner />);
    await update(null);
    // React holds on to the last tree that it worked on.
    await update(<p />);
    expect(await isCollected(fields)).to.equal(true);
  });

  it('gives a field its value again when it comes back', async () => {
    function Wizard({ step }) {
      form = useForm(order);
      return (
        <x-form model={form}>
          <x-input key={step} name={step} />
        </x-form>
      );
    }
    const update = await show(<Wizard step="note" />);
    await fill('note', 'Hi');
    await update(<Wizard step="name" />);
    await update(<Wizard step="note" />);
    expect(named('note').value).to.equal('Hi');
  });
});

describe('<x-field-array> in React', () => {
  it('takes a template whose HTML is a constant', async () => {
    await defineTags('field-array');
    const row = { __html: '<x-input name="email" label="Email"></x-input>' };
    const app = (label) => (
      <x-form>
        <x-field-array name="guests" label={label}>
          <template dangerouslySetInnerHTML={row} />
        </x-field-array>
      </x-form>
    );
    const update = await show(app('Guests'));
    await click(find('x-field-array').shadowRoot.querySelector('[part=add]'));
    await type('a');
    await update(app('People'));
    expect(find('x-form').values).to.eql({ guests: [{ email: '' }, { email: 'a' }] });
  });
});
