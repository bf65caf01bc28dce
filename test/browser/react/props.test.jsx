import { expect } from '@open-wc/testing';
import React, { createRef, useState } from 'react';
import { useClientProps } from 'tagwright/react';
import * as elements from 'tagwright/elements';
import { samples } from '../components/samples.js';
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

before(() => defineTags(...Object.keys(samples)));

describe('Props on a tag', () => {
  it('give a ref the element, with its methods', async () => {
    const ref = createRef();
    const update = await show(<x-input ref={ref} label="Name" required />);
    expect(ref.current.reportValidity()).to.equal(false);
    expect(document.activeElement).to.equal(ref.current);
    await update(null);
    expect(ref.current).to.equal(null);
  });

  it('pass objects and functions as properties', async () => {
    const columns = [{ key: 'id', label: 'Name' }];
    const app = (rows) => <x-table label="Food" columns={columns} rows={rows} />;
    const update = await show(app([{ id: 'Fig' }]));
    await update(app([{ id: 'Kiwi' }]));
    expect(find('x-table').shadowRoot.textContent).to.contain('Kiwi').and.not.contain('Fig');
    expect(find('x-table').hasAttribute('rows')).to.equal(false);
  });

  it('take inline validators, which are new in each render', async () => {
    function App() {
      const [text, setText] = useState('');
      return (
        <x-input
          name="it"
          validateOn="input"
          validators={[(value) => (value === 'no' ? 'Not that' : null)]}
          value={text}
          onInput={({ target }) => setText(target.value)}
        />
      );
    }
    await show(<App />);
    await click(named('it'));
    await type('no');
    expect(errorOf(named('it'))).to.equal('Not that');
    await type('w');
    expect(errorOf(named('it'))).to.equal('');
  });

  it('join a form by its id', async () => {
    const sent = [];
    const onSubmit = (event) => (event.preventDefault(), sent.push(...new FormData(event.target)));
    await show(
      <>
        <form id="far" onSubmit={onSubmit} />
        <x-input form="far" name="a" value="1" />
        <x-button form="far">Go</x-button>
      </>,
    );
    await click(find('x-button'));
    expect(sent).to.eql([['a', '1']]);
  });

  it('leave no attribute behind when removed', async () => {
    const props = {
      required: true,
      disabled: true,
      readOnly: true,
      minLength: 3,
      maxLength: 5,
      placeholder: 'a',
      pattern: 'a',
      name: 'a',
      type: 'email',
      form: 'a',
      list: 'a',
      autocomplete: 'off',
    };
    const update = await show(<x-input {...props} />);
    await update(<x-input />);
    expect(find('x-input').getAttributeNames()).to.eql([]);
  });

  it('need an empty string, not undefined, to empty a global attribute', async () => {
    const update = await show(<x-badge className="a" title="a" />);
    await update(<x-badge className="" title={undefined} />);
    expect(find('x-badge')).to.include({ className: '', title: 'undefined' });
  });

  it('swap and remove an onx-… listener', async () => {
    const calls = [];
    const app = (name) => (
      <x-tag removable onx-remove={name && (() => calls.push(name))}>
        Fig
      </x-tag>
    );
    const update = await show(null);
    for (const name of ['first', 'second', undefined]) {
      await update(app(name));
      await click(find('x-tag').shadowRoot.querySelector('button'));
    }
    expect(calls).to.eql(['first', 'second']);
  });

  // React assigns `undefined` to the property of a prop that has gone.
  for (const Class of Object.values(elements).filter((value) => value.observedAttributes)) {
    it(`can each be removed from ${Class.name}`, async () => {
      const Tag = customElements.getName(Class);
      const names = [];
      for (let each = Class; each; each = Object.getPrototypeOf(each))
        names.push(...Object.keys(each.properties ?? {}));
      const update = await show(<Tag />);
      const element = find(Tag);
      const before = names.map((name) => element[name]);
      await update(<Tag {...Object.fromEntries(names.map((name) => [name, null]))} />);
      await update(<Tag />);
      await element.updateComplete;
      // A checkbox's value is emptied, where one that never had any reads "on".
      const changed = names.filter(
        (name, index) =>
          before[index] !== 'on' && String(element[name] ?? '') !== String(before[index] ?? ''),
      );
      expect(changed).to.eql([]);
    });
  }
});

describe('The open prop', () => {
  const trigger = <button slot="trigger">Open</button>;
  const overlays = {
    'x-dialog': <button>Inside</button>,
    'x-drawer': <button>Inside</button>,
    'x-popover': (
      <>
        {trigger}
        <button>Inside</button>
      </>
    ),
    'x-menu': (
      <>
        {trigger}
        <x-menu-item>Cut</x-menu-item>
      </>
    ),
  };

  for (const [Tag, content] of Object.entries(overlays)) {
    it(`opens ${Tag} from the start, and again after Escape`, async () => {
      let isOpen, setOpen;
      function App() {
        [isOpen, setOpen] = useState(true);
        return (
          <Tag label="Title" open={isOpen} onx-close={() => setOpen(false)}>
            {content}
          </Tag>
        );
      }
      await show(<App />);
      const states = () => [
        isOpen,
        find(Tag).shadowRoot.querySelector(':modal, :popover-open') !== null,
      ];
      expect(states()).to.eql([true, true]);
      await press('Escape');
      await rendered();
      expect(states()).to.eql([false, false]);
      for (const next of [true, false]) {
        setOpen(next);
        await rendered();
        expect(states()).to.eql([next, next]);
      }
    });
  }

  it('frees the page when an open dialog is unmounted', async () => {
    let clicks = 0;
    const app = (dialog) => (
      <>
        <button id="behind" onClick={() => clicks++}>
          Behind
        </button>
        {dialog}
      </>
    );
    const update = await show(app(<x-dialog label="Title" open />));
    await update(app());
    await click(find('#behind'));
    expect([clicks, getComputedStyle(document.documentElement).overflow]).to.eql([1, 'visible']);
  });
});

describe('A tag that is defined after the first render', () => {
  it('gets text, numbers, flags and listeners, and later values', async () => {
    const heard = [];
    const app = (value) => (
      <late-input
        label="Name"
        value={value}
        minLength={3}
        required
        readOnly={false}
        validate-on="input"
        oninput={({ target }) => heard.push(target.value)}
      />
    );
    const update = await show(app('a'));
    elements.XInput.define('late-input');
    const input = find('late-input');
    input.focus();
    await press('End', 'b');
    expect([heard, input.required, errorOf(input).includes('3')]).to.eql([['ab'], true, true]);
    await update(app('new'));
    expect(input.value).to.equal('new');
  });

  it('gets objects and camelCase names through useClientProps', async () => {
    const rows = [{ code: 'Fig' }];
    const App = () => (
      <late-table label="Food" {...useClientProps('late-table', { rows, rowKey: 'code' })} />
    );
    await show(<App />);
    elements.XTable.define('late-table');
    await rendered();
    expect(find('late-table')).to.include({ rows, rowKey: 'code' });
  });
});
