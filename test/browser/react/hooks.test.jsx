import { expect } from '@open-wc/testing';
import React, { useLayoutEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { createForm, defineForm, validators as v } from 'tagwright/form';
import { useClientProps, useField, useForm, useSignalValue } from 'tagwright/react';
import { batch, computed, notify, scope, signal, state } from 'tagwright/signals';
import { uncaughtErrors } from '../support/errors.js';
import { isCollected } from '../support/garbage.js';
import { Boundary, click, find, press, rendered, show, type } from './support.jsx';

const person = defineForm({ name: '', tags: ['a'] }, { validators: { name: 'required,min=2' } });

/** Renders a hook, and gives what it returned in each render. */
async function resultsOf(useHook) {
  const results = [];
  const Probe = () => void results.push(useHook());
  await show(<Probe />, { isStrict: false });
  return results;
}

async function change(write) {
  write();
  await rendered();
}

describe('useSignalValue', () => {
  const Value = ({ of }) => <output>{useSignalValue(of)}</output>;
  const shown = () => find('output').textContent;

  it('renders once for a batch, and not for a result that stays the same', async () => {
    const count = signal(1);
    const isBig = computed(() => count.value > 5);
    const [counts, sizes, parities] = [
      await resultsOf(() => useSignalValue(count)),
      await resultsOf(() => useSignalValue(isBig)),
      await resultsOf(() => useSignalValue(() => count.value % 2)),
    ];
    await change(() => batch(() => (count.value++, count.value++)));
    await change(() => (count.value = 8));
    expect([counts, sizes, parities]).to.eql([
      [1, 3, 8],
      [false, true],
      [1, 0],
    ]);
  });

  it('takes a function that makes a new object each time', async () => {
    const count = signal(1);
    const results = await resultsOf(() => useSignalValue(() => ({ count: count.value })));
    await change(() => count.value++);
    expect(results).to.eql([{ count: 1 }, { count: 2 }]);
  });

  it('follows a new source, and lets go of the old one and at the end', async () => {
    const [first, second] = [signal('a'), signal('b')];
    let reads = 0;
    const reader = (source) => () => (reads++, source.value);
    const update = await show(<Value of={reader(first)} />);
    await update(<Value of={reader(second)} />);
    await change(() => (second.value = 'c'));
    expect(shown()).to.equal('c');
    await update(null);
    reads = 0;
    await change(() => (first.value = second.value = 'd'));
    expect(reads).to.equal(0);
  });

  it('sees a write between the render and the subscription', async () => {
    const text = signal('early');
    const Writer = () => useLayoutEffect(() => void (text.value = 'late'), []);
    await show(
      <>
        <Value of={text} />
        <Writer />
      </>,
    );
    expect(shown()).to.equal('late');
  });

  it('outlasts a scope in which it was mounted', async () => {
    const text = signal('a');
    let shows;
    scope(() => void (shows = show(<Value of={text} />)))();
    await shows;
    await change(() => (text.value = 'b'));
    expect(shown()).to.equal('b');
  });

  it('renders after notify(), and gives plain data as it is', async () => {
    const list = signal([{ id: 1 }]);
    const results = await resultsOf(() => useSignalValue(list));
    await change(() => notify(list));
    expect(results.map((result) => result === list.value)).to.eql([true, true]);
  });

  it('copies and follows a state and the views of a form', async () => {
    const cart = state({ lines: [{ qty: 1 }] });
    const form = person.create();
    const carts = await resultsOf(() => useSignalValue(() => cart));
    const values = await resultsOf(() => useSignalValue(() => form.values));
    const wrapped = await resultsOf(() => useSignalValue(() => ({ errors: form.errors })));
    await change(() => cart.lines[0].qty++);
    await change(() => form.setValues({ name: 'Al', tags: ['b'] }));
    expect(carts.map(({ lines }) => lines[0].qty)).to.eql([1, 2]);
    expect(values).to.eql([
      { name: '', tags: ['a'] },
      { name: 'Al', tags: ['b'] },
    ]);
    expect(wrapped.map(({ errors }) => Object.keys(errors))).to.eql([['name'], []]);
  });

  it('throws to an error boundary and not to the writer', async () => {
    const json = signal('1');
    await show(
      <Boundary>
        <Value of={() => JSON.parse(json.value)} />
      </Boundary>,
    );
    const errors = await uncaughtErrors(() => change(() => (json.value = '{')));
    // React 18 also reports to the window what a boundary has caught.
    expect(errors.length > 0).to.equal(React.version.startsWith('18.'));
    expect(find('samp').textContent).to.contain('JSON');
  });
});

describe('useForm', () => {
  let form;
  function Owner({ definition = person, children, ...options }) {
    form = useForm(definition, options);
    return children;
  }

  it('keeps one form, and calls the latest onSubmit', async () => {
    const update = await show(<Owner />);
    const first = form;
    form.setValue('name', 'Al');
    await update(<Owner onSubmit={() => 'second'} />);
    await update(<Owner onSubmit={({ name }) => `third for ${name}`} />);
    expect(form).to.equal(first);
    expect((await form.submit()).data).to.equal('third for Al');
  });

  it("falls back on the definition's onSubmit", async () => {
    const definition = defineForm({}, { onSubmit: () => 'defined' });
    const update = await show(<Owner definition={definition} onSubmit={() => 'given'} />);
    await update(<Owner definition={definition} />);
    expect((await form.submit()).data).to.equal('defined');
  });

  it('still validates after StrictMode, being hidden and being unmounted', async () => {
    // React 18 cannot hide a tree.
    const { Activity = ({ children }) => children } = React;
    const app = (mode) => (
      <Activity mode={mode}>
        <Owner />
      </Activity>
    );
    const update = await show(app('visible'));
    for (const next of [app('hidden'), app('visible'), null]) {
      await update(next);
      const validity = ['Al', 'A'].map((name) => (form.setValue('name', name), form.isValid));
      expect(validity).to.eql([true, false]);
    }
  });

  const limit = signal(3);
  const limited = defineForm(
    { qty: 1 },
    { validators: { qty: (qty) => (qty > limit.value ? 'Too many' : null) } },
  );
  const renderers = {
    'an unmount': async (app) => (await show(app))(null),
    'a render on a server': renderToString,
  };
  for (const [place, render] of Object.entries(renderers)) {
    it(`is not kept by a signal that a rule reads, after ${place}`, async () => {
      await render(<Owner definition={limited} />);
      const fields = new WeakRef(form.root);
      form = undefined;
      // React holds on to the last tree that it worked on.
      await render(<p />);
      expect(await isCollected(fields)).to.equal(true);
    });
  }

  it('runs a form of native inputs, with no tag at all', async () => {
    const saved = [];
    function App() {
      const form = useForm(person, { onSubmit: (values) => saved.push(values) });
      const name = useField(form, 'name');
      return (
        <form onSubmit={(event) => (event.preventDefault(), form.submit())}>
          <input
            value={name.value}
            onChange={(event) => name.setValue(event.target.value)}
            onBlur={() => name.setTouched()}
          />
          <output>{name.touched && name.error}</output>
        </form>
      );
    }
    await show(<App />);
    await click(find('input'));
    await type('a');
    expect(find('output').textContent).to.equal('');
    await press('Enter');
    expect([find('output').textContent.includes('2'), saved]).to.eql([true, []]);
    await press('Home');
    await type('Ad');
    await press('Enter');
    expect([find('output').textContent, saved]).to.eql(['', [{ name: 'Ada', tags: ['a'] }]]);
  });
});

describe('useField', () => {
  it('does not render for another field, even a new one', async () => {
    const form = person.create();
    const results = await resultsOf(() => useField(form, 'tags'));
    const absent = await resultsOf(() => useField(form, 'nickname'));
    await change(() => form.setValues({ name: 'Al', extra: 1 }));
    expect([results.length, absent.length]).to.eql([1, 1]);
  });

  it('keeps the value and the functions when only the state changes', async () => {
    const form = person.create();
    const results = await resultsOf(() => useField(form, 'tags'));
    await change(() => results[0].setTouched());
    expect(results.map(({ touched }) => touched)).to.eql([false, true]);
    for (const key of ['value', 'setValue', 'setTouched'])
      expect(results[1][key]).to.equal(results[0][key]);
  });

  it('shows an async check from start to end', async () => {
    let answer;
    const isFree = (name) => name && new Promise((resolve) => (answer = resolve));
    const form = createForm(
      { name: '' },
      { validators: { name: v.async(isFree, { debounce: 0 }) } },
    );
    await form.validate();
    const results = await resultsOf(() => useField(form, 'name'));
    await change(() => results[0].setValue('Al'));
    await change(() => answer('Taken'));
    expect(results.map(({ isValidating, error }) => [isValidating, error])).to.eql([
      [false, undefined],
      [true, undefined],
      [false, 'Taken'],
    ]);
  });

  it('follows a new path, also one that has no value yet', async () => {
    const form = person.create();
    const Tag = ({ index }) => <output>{useField(form, `tags.${index}`).value}</output>;
    const update = await show(<Tag index={0} />);
    await update(<Tag index={1} />);
    expect(find('output').textContent).to.equal('');
    await change(() => form.array('tags').append('b'));
    expect(find('output').textContent).to.equal('b');
  });
});

describe('A hook that is given the wrong thing', () => {
  for (const [useHook, message] of [
    [() => useSignalValue(true), 'useSignalValue() takes a signal'],
    [() => useForm({ name: '' }), 'useForm() takes a definition'],
    [() => useField(person, 'name'), 'useField() takes a form'],
    [() => useClientProps({}), 'useClientProps() takes the name'],
  ]) {
    it(`says "${message}"`, () => {
      const App = () => void useHook();
      expect(() => renderToString(<App />)).to.throw(TypeError, message);
    });
  }
});
