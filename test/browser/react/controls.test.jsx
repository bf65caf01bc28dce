import { expect } from '@open-wc/testing';
import React, { useState } from 'react';
import {
  click,
  compose,
  defineTags,
  find,
  named,
  press,
  rendered,
  show,
  type,
} from './support.jsx';

const fruit = (Tag) =>
  ['Fig', 'Kiwi'].map((name) => (
    <Tag key={name} value={name}>
      {name}
    </Tag>
  ));

/** For each control: a value, the keys that a user presses, and the value that they lead to. */
const kinds = [
  { tag: 'x-input', first: 'a', keys: ['End', 'b'], edited: 'ab' },
  { tag: 'x-input', props: { type: 'number' }, first: '1', keys: ['ArrowUp'], edited: '2' },
  { tag: 'x-textarea', first: 'a', keys: ['End', 'b'], edited: 'ab' },
  { tag: 'x-number', first: '1', keys: ['End', '2'], edited: '12' },
  { tag: 'x-otp', first: '1', keys: ['End', '2'], edited: '12' },
  { tag: 'x-date', first: '2025-03-04', keys: ['Control+a', 'Delete'], edited: '' },
  { tag: 'x-calendar', first: '2025-03-04', keys: ['ArrowRight', 'Enter'], edited: '2025-03-05' },
  { tag: 'x-slider', props: { max: 500 }, first: '300', keys: ['ArrowUp'], edited: '301' },
  { tag: 'x-rating', first: '2', keys: ['ArrowRight'], edited: '3' },
  { tag: 'x-checkbox', key: 'checked', first: false, keys: ['Space'], edited: true },
  { tag: 'x-switch', key: 'checked', first: true, keys: ['Space'], edited: false },
  { tag: 'x-tag-input', first: ['a'], keys: ['b', 'Enter'], edited: ['a', 'b'] },
  { tag: 'x-radio-group', items: 'x-radio', first: 'Fig', keys: ['ArrowDown'], edited: 'Kiwi' },
  {
    tag: 'x-checkbox-group',
    items: 'x-checkbox',
    first: ['Kiwi'],
    keys: ['Space'],
    edited: ['Fig', 'Kiwi'],
  },
  { tag: 'x-select', items: 'x-option', first: 'Kiwi', keys: ['f'], edited: 'Fig' },
  {
    tag: 'x-select',
    props: { multiple: true },
    items: 'x-option',
    key: 'values',
    first: ['Fig'],
    keys: ['Space', 'End', 'Space', 'Escape'],
    edited: ['Fig', 'Kiwi'],
  },
  {
    tag: 'x-combobox',
    items: 'x-option',
    first: 'Fig',
    keys: ['Control+a', 'k', 'ArrowDown', 'Enter'],
    edited: 'Kiwi',
  },
];

before(() => defineTags('file', ...kinds.map(({ tag }) => tag)));

for (const { tag: Tag, props, items, key = 'value', first, keys, edited } of kinds) {
  describe(`<${[Tag, ...Object.keys(props ?? {})].join(' ')}> in React`, () => {
    const Control = (more) => (
      <form>
        <Tag name="it" label="It" {...more} {...props}>
          {items && fruit(items)}
        </Tag>
      </form>
    );
    const held = () => named('it')[key];
    async function edit() {
      named('it').focus();
      await press(...keys);
      await rendered();
    }

    it('is controlled, both ways', async () => {
      let value, setValue;
      function App() {
        [value, setValue] = useState(first);
        return (
          <Control {...{ [key]: value }} onInput={(event) => setValue(event.currentTarget[key])} />
        );
      }
      await show(<App />);
      expect(held()).to.eql(first);
      await edit();
      expect([value, held()]).to.eql([edited, edited]);
      setValue(first);
      await rendered();
      expect(held()).to.eql(first);
    });

    it('takes back an edit that the app refuses', async () => {
      const refused = [];
      function refuse({ currentTarget }) {
        refused.push(currentTarget[key]);
        currentTarget[key] = first;
      }
      await show(<Control {...{ [key]: first }} onInput={refuse} />);
      const sent = () => new FormData(find('form')).getAll('it');
      const before = sent();
      await edit();
      expect([refused, held(), sent()]).to.eql([[edited], first, before]);
    });

    it('is emptied when the prop is removed', async () => {
      const update = await show(<Control />);
      const blank = held();
      await update(<Control {...{ [key]: key === 'checked' || first }} />);
      await update(<Control />);
      // As natively, a select that is given no option's value has nothing chosen.
      expect(held()).to.eql(Tag === 'x-select' && key === 'value' ? '' : blank);
    });

    if (Array.isArray(first)) return;
    it('is uncontrolled, keeps an edit through a render, and resets to its default', async () => {
      const initial = { [key === 'checked' ? 'defaultChecked' : 'defaultValue']: first };
      const update = await show(<Control {...initial} />);
      expect(held()).to.eql(first);
      await edit();
      await update(<Control {...initial} hint="Again" />);
      expect(held()).to.eql(edited);
      find('form').reset();
      expect(held()).to.eql(first);
    });
  });
}

describe('Typing into a controlled field', () => {
  function Field({ tag: Tag = 'x-input', first, onEdit, ...props }) {
    const [text, setText] = useState(first);
    function onInput({ currentTarget: input }) {
      onEdit?.(input, text);
      setText(input.value);
    }
    return (
      <>
        <Tag name="it" value={text} onInput={onInput} {...props} />
        <output>{text}</output>
      </>
    );
  }

  async function typeAfterFirst(text) {
    named('it').focus();
    await press('Home', 'ArrowRight');
    await type(text);
    return [named('it').value, find('output').textContent, named('it').selectionStart];
  }

  for (const tag of ['x-input', 'x-textarea', 'x-number']) {
    it(`keeps the caret of ${tag}`, async () => {
      await show(<Field tag={tag} first="19" />);
      expect(await typeAfterFirst('23')).to.eql(['1239', '1239', 3]);
    });
  }

  it('keeps the caret when the app rewrites the text', async () => {
    function onEdit(input) {
      const caret = input.selectionStart;
      input.value = input.value.toUpperCase();
      input.setSelectionRange(caret, caret);
    }
    await show(<Field first="AZ" onEdit={onEdit} />);
    expect(await typeAfterFirst('bc')).to.eql(['ABCZ', 'ABCZ', 3]);
  });

  it('keeps the caret when the app refuses a key', async () => {
    const digitsOnly = (event) => /\D/.test(event.data) && event.preventDefault();
    await show(<Field first="19" onBeforeInput={digitsOnly} />);
    expect(await typeAfterFirst('2x3')).to.eql(['1239', '1239', 3]);
  });

  it('shows text that was rewritten in the state alone', async () => {
    function App() {
      const [text, setText] = useState('');
      return (
        <x-input
          name="it"
          value={text}
          onInput={({ target }) => setText(target.value.toUpperCase())}
        />
      );
    }
    await show(<App />);
    await click(named('it'));
    await type('abc');
    expect(named('it').shadowRoot.querySelector('input').value).to.equal('ABC');
  });

  it('leaves an input method alone', async () => {
    await show(<Field first="" />);
    named('it').focus();
    await compose('に', 'にほ', '日本');
    expect([named('it').value, find('output').textContent]).to.eql(['日本', '日本']);
  });

  it('keeps a half-typed number whose state is a number', async () => {
    function App() {
      const [amount, setAmount] = useState(null);
      return (
        <x-number name="it" value={amount} onInput={({ target }) => setAmount(target.typedValue)} />
      );
    }
    await show(<App />);
    named('it').focus();
    await type('-1.05');
    expect(named('it').shadowRoot.querySelector('input').value).to.equal('-1.05');
  });
});

describe('The handlers of a control', () => {
  const calls = [];
  const handlers = Object.fromEntries(
    ['onInput', 'oninput', 'onChange', 'onchange', 'onFocus', 'onBlur'].map((name) => [
      name,
      () => calls.push(name),
    ]),
  );
  const heard = () => calls.splice(0).sort();

  it('hear input on each key, and change when a text field is left', async () => {
    await show(
      <>
        <x-input name="it" {...handlers} />
        <input />
      </>,
    );
    await click(named('it'));
    await type('a');
    expect(heard()).to.eql(['onFocus', 'onInput', 'oninput']);
    await press('Tab');
    expect(heard()).to.eql(['onBlur', 'onChange', 'onchange']);
  });

  it('hear both, once, for a click on a checkbox', async () => {
    await show(<x-checkbox {...handlers}>Tick</x-checkbox>);
    await click(find('x-checkbox').shadowRoot.querySelector('[part=label]'));
    expect(heard()).to.eql(['onChange', 'onFocus', 'onInput', 'onchange', 'oninput']);
  });

  it("hear a change on the form's onChange", async () => {
    const values = [];
    await show(
      <form onChange={({ target }) => values.push(target.value)}>
        <x-select name="it">{fruit('x-option')}</x-select>
      </form>,
    );
    named('it').focus();
    await press('k');
    expect(values).to.eql(['Kiwi']);
  });
});

describe('<x-file> in React', () => {
  it('takes its files as a prop, and drops them with it', async () => {
    const app = (props) => (
      <form>
        <x-file name="it" {...props} />
      </form>
    );
    const update = await show(app({ files: [new File(['a'], 'a.txt')] }));
    expect(new FormData(find('form')).get('it').name).to.equal('a.txt');
    await update(app());
    expect(named('it').files).to.have.length(0);
  });
});
