import { expect } from '@open-wc/testing';
import React, { useState } from 'react';
import { defineForm } from 'tagwright/form';
import { useClientProps, useField, useForm } from 'tagwright/react';
import { hydrateInPlace, sampleOf, tags } from './samples.jsx';
import {
  click,
  complaints,
  defineTags,
  errorOf,
  find,
  named,
  press,
  rendered,
  serve,
  show,
  type,
} from './support.jsx';

before(() => defineTags(...tags));

describe('Hydrating a tag that is already defined', () => {
  // These tags give the element inside them ARIA attributes, which the server has not written.
  const described = 'x-field > input, x-tooltip > *, [slot=trigger]';
  const excuse = (node) => ({ suppressHydrationWarning: node.matches(described) });

  for (const tag of tags.filter((tag) => tag !== 'x-field-array'))
    it(`keeps ${tag}, with no warning`, async () =>
      hydrateInPlace(await serve(sampleOf(tag, excuse))));

  it('keeps x-field-array, if its template is held back', async () => {
    const children = (
      <template dangerouslySetInnerHTML={{ __html: '<x-input name="a"></x-input>' }} />
    );
    const App = () => (
      <x-form>
        <x-field-array name="rows" {...useClientProps('x-field-array', { children })} />
      </x-form>
    );
    await hydrateInPlace(await serve(<App />));
    expect(find('x-form').values).to.eql({ rows: [{ a: '' }] });
  });

  it('would be reported if the markup differed', async () => {
    const { hydrate } = await serve(<x-input label="Name" />);
    find('x-input').setAttribute('label', 'Other');
    await hydrate();
    expect(complaints.splice(0).join()).to.contain("didn't match");
  });
});

describe('A form from the server', () => {
  const signUp = defineForm({ name: '', city: 'Oslo' }, { validators: { name: 'required' } });
  let calls;
  beforeEach(() => (calls = []));

  // It gains `novalidate` when it is first used, which may be before hydration.
  const InnerForm = (props) => <form {...props} suppressHydrationWarning />;

  function App({ wrapper: Wrapper = React.Fragment }) {
    const form = useForm(signUp, { onSubmit: (values) => calls.push(values) });
    const props = useClientProps('x-form', {
      model: form,
      'onx-invalid': () => calls.push('invalid'),
    });
    return (
      <x-form {...props}>
        <Wrapper>
          <fieldset>
            <x-input name="name" label="Name" />
          </fieldset>
          <x-input name="city" label="City" value={signUp.initial.city} />
          <output>{useField(form, 'name').value}</output>
          <x-button>Go</x-button>
        </Wrapper>
      </x-form>
    );
  }

  for (const wrapper of [undefined, InnerForm]) {
    const kind = wrapper ? 'with' : 'without';

    it(`gets its model and its listeners, ${kind} a <form> inside`, async () => {
      await hydrateInPlace(await serve(<App wrapper={wrapper} />));
      await click(find('x-button'));
      await type('Al');
      await press('Enter');
      expect(calls).to.eql(['invalid', { name: 'Al', city: 'Oslo' }]);
    });

    it(`keeps what was typed before hydration, ${kind} a <form> inside`, async () => {
      const page = await serve(<App wrapper={wrapper} />);
      await click(named('name').shadowRoot.querySelector('input'));
      await type('Al');
      await hydrateInPlace(page);
      await type('ma');
      expect([named('name').value, find('output').textContent]).to.eql(['Alma', 'Alma']);
      find('x-form').reset();
      expect(named('name').value).to.equal('');
    });
  }

  it('adds no attribute to an edited control on a page where React is running', async () => {
    await hydrateInPlace(await serve(<p />));
    const page = await serve(
      <form method="post">
        <x-input name="a" />
      </form>,
    );
    named('a').focus();
    await press('b', 'Tab');
    await hydrateInPlace(page);
    expect([named('a').value, named('a').getAttributeNames()]).to.eql(['b', ['name']]);
  });

  it('runs an action', async () => {
    await hydrateInPlace(
      await serve(
        <x-form>
          <form action={(data) => calls.push(data.get('a'))}>
            <x-input name="a" required />
          </form>
        </x-form>,
      ),
    );
    named('a').focus();
    await press('Enter', 'b', 'Enter');
    expect(calls).to.eql(['b']);
  });

  it('hydrates native controls in a <form> inside', async () => {
    await hydrateInPlace(
      await serve(
        <x-form>
          <form>
            <input name="a" required />
            <x-input label="Password">
              <input name="b" type="password" suppressHydrationWarning />
            </x-input>
          </form>
        </x-form>,
      ),
    );
  });
});

describe('Props from the server', () => {
  const renderers = {
    hydrated: async (app) => hydrateInPlace(await serve(app)),
    'rendered in the browser': show,
  };

  for (const [way, render] of Object.entries(renderers)) {
    it(`mean the same when ${way}`, async () => {
      function App() {
        const [text, setText] = useState('a');
        return (
          <form>
            <x-input
              name="a"
              minLength={3}
              validate-on="input"
              disabled={false}
              value={text}
              onInput={({ target }) => setText(target.value)}
            />
            <x-input name="b" readOnly value={text} />
            <x-checkbox name="c" checked />
            <x-input
              name="d"
              value="first"
              {...useClientProps('x-input', { defaultValue: 'first' })}
            />
          </form>
        );
      }
      await render(<App />);
      named('a').focus();
      await press('End', 'b');
      await rendered();
      expect(errorOf(named('a'))).to.contain('3');
      expect(named('b')).to.include({ readOnly: true, value: 'ab' });
      expect(named('c').checked).to.equal(true);
      find('form').reset();
      expect(named('d').value).to.equal('first');
    });
  }

  // If React mends these, the manual can stop asking for useClientProps.
  it('lack objects, listeners and names that are not attributes, unless held back', async () => {
    let opens = 0;
    const { hydrate } = await serve(
      <x-select validators={[]} validateOn="input" onx-open={() => opens++}>
        <x-option>Fig</x-option>
      </x-select>,
    );
    await hydrate();
    await click(find('x-select').shadowRoot.querySelector('[part~=control]'));
    const { validators, validateOn } = find('x-select');
    expect([validators, validateOn, opens]).to.eql([undefined, undefined, 0]);
  });

  it('cannot include defaultValue, which React writes under that name', async () => {
    const { hydrate } = await serve(<x-input defaultValue="a" />);
    await hydrate();
    expect(find('x-input').value).to.equal('');
    expect(complaints.splice(0).join()).to.match(/defaultvalue="a"/i);
  });
});
