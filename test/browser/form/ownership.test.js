import { aTimeout, expect, fixture } from '@open-wc/testing';
import { html } from 'tagwright';
import { XInput } from 'tagwright/elements';
import { defineForm } from 'tagwright/form';
import { mountForm, press, typeInto } from './support.js';

/** Counts what its form does to it. */
class CountingInput extends XInput {
  counts = { reads: 0, writes: 0, validity: 0 };

  constructor() {
    super();
    const { internals } = this;
    internals.setValidity = (...parameters) => {
      this.counts.validity++;
      ElementInternals.prototype.setValidity.apply(internals, parameters);
    };
  }

  get typedValue() {
    this.counts.reads++;
    return super.typedValue;
  }

  set typedValue(value) {
    this.counts.writes++;
    super.typedValue = value;
  }

  takeCounts() {
    const { counts } = this;
    this.counts = { reads: 0, writes: 0, validity: 0 };
    return counts;
  }
}
CountingInput.define('counting-input');

describe('One keystroke in an <x-form>', () => {
  it('goes to the model, does not come back, and sets validity once', async () => {
    const { host, field } = await mountForm('<counting-input name="a" required></counting-input>');
    host.definition = defineForm({ a: 0 });
    await typeInto(field('a'), '');
    await press('Tab');
    field('a').focus();
    field('a').takeCounts();
    await press('7');
    expect(field('a').takeCounts()).to.include({ writes: 0, validity: 1 });
    await press('.');
    expect(field('a').takeCounts()).to.include({ writes: 0, validity: 0 });
    expect([host.model.values.a, field('a').value]).to.eql([7, '7.']);
  });

  for (const tag of ['x-input', 'x-number', 'x-textarea']) {
    it(`adds no listener on keydown in an <${tag}> that has no use for the key`, async () => {
      const { field } = await mountForm(`<${tag} name="a"></${tag}>`);
      const added = [];
      field('a').addEventListener = (type) => added.push(type);
      await typeInto(field('a'), '1');
      expect(added).to.not.include('keydown');
    });
  }
});

describe('A change of the model', () => {
  it('is written to its control once', async () => {
    const { host, field } = await mountForm('<counting-input name="a"></counting-input>');
    host.model.setValue('a', 'x');
    expect([field('a').takeCounts().writes, field('a').value]).to.eql([1, 'x']);
  });

  it('marks a control as touched, and as untouched again', async () => {
    const { host, field } = await mountForm('<x-input name="a"></x-input>');
    const states = [true, false].map((isTouched) => {
      host.model.setTouched('a', isTouched);
      return field('a').matches(':state(touched)');
    });
    expect(states).to.eql([true, false]);
  });

  it('settles when a native select can show none of it', async () => {
    const { host, field } = await mountForm('<select name="a"><option></option><option>1</select>');
    host.model.setValue('a', ['1', '2']);
    expect([host.values.a, field('a').value]).to.eql([['1', '2'], '']);
  });
});

describe('A new row', () => {
  // Not a type that autofill fills, whose hidden twin would read the value at a time of its own.
  const others = '<counting-input name="a"></counting-input><input name="b" type="url">';
  const row = (name) => `<counting-input name="${name}" required></counting-input>`;
  const ways = {
    'of an <x-field-array>': [
      `<x-field-array name="items"><template>${row('sku')}</template></x-field-array>`,
      (host) => host.model.array('items').append(undefined),
    ],
    'that the page writes': [
      row('items[3][sku]'),
      (host) => host.insertAdjacentHTML('beforeend', row('items[8][sku]')),
    ],
  };

  for (const [way, [markup, add]] of Object.entries(ways)) {
    it(`${way} is bound without a visit to any other control`, async () => {
      const { host, field } = await mountForm(others + markup);
      const before = [...host.querySelectorAll('counting-input')];
      let nativeReads = 0;
      Object.defineProperty(field('b'), 'value', { get: () => (nativeReads++, '') });
      for (const control of before) control.takeCounts();
      add(host);
      await aTimeout(0);
      expect(host.model.errors).to.have.keys('items.0.sku', 'items.1.sku');
      expect([...before.map((control) => control.counts.reads), nativeReads]).to.eql([0, 0, 0]);
    });
  }
});

describe('A control that is not ours', () => {
  it('joins a supplied form from outside by its id, and leaves again', async () => {
    const { host } = await mountForm('<x-input name="a"></x-input>');
    const outside = await fixture(html`<input name="b" value="1" />`);
    const { id } = host.form;
    const valuesAfter = (change) => (change(), host.values);
    expect([
      valuesAfter(() => outside.setAttribute('form', id)),
      valuesAfter(() => (outside.name = 'c')),
      valuesAfter(() => outside.remove()),
    ]).to.eql([{ a: '', b: '1' }, { a: '', c: '1' }, { a: '' }]);
  });
});

describe('A form whose markup has changed at random', () => {
  const names = ['a', 'b', 'to.city', 'rows[0][n]', 'rows[4][n]', 'rows[9][n]', 'tags[]'];
  const sent = (form) => [...new FormData(form)].map((entry) => entry.join('='));

  for (let seed = 1; seed <= 12; seed++) {
    it(`holds what a new form of that markup holds, with seed ${seed}`, async () => {
      let state = seed;
      const pick = (list) => list[(state = (state * 48271) % 2147483647) % list.length];
      const control = () => {
        const attributes = `name="${pick(names)}" value="${pick(['1', '2', '3'])}"`;
        return pick([
          `<x-input ${attributes}></x-input>`,
          `<input ${attributes}>`,
          `<x-input><input ${attributes}></x-input>`,
        ]);
      };
      const { host } = await mountForm('<div></div><fieldset></fieldset>');
      const boxes = [...host.querySelectorAll('div, fieldset')];
      const any = () => pick(boxes.flatMap((box) => [...box.children]));
      const add = () =>
        pick(boxes).insertAdjacentHTML(pick(['afterbegin', 'beforeend']), control());
      const changes = [
        add,
        add,
        () => any()?.remove(),
        () => pick(boxes).append(any() ?? ''),
        () => any()?.setAttribute('name', pick(names)),
      ];
      for (let step = 0; step < 15; step++) {
        pick(changes)();
        if (pick([true, false])) await aTimeout(0);
        const fresh = await mountForm(host.innerHTML);
        expect([host.values, sent(host.form)]).to.eql([fresh.host.values, sent(fresh.host.form)]);
        fresh.host.remove();
      }
    });
  }
});
