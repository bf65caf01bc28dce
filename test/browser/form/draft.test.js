import { aTimeout, expect, oneEvent } from '@open-wc/testing';
import { defineForm } from 'tagwright/form';
import { idle, until } from '../support/time.js';
import { mountForm, press, typeInto } from './support.js';

let count = 0;
let key;
const stored = () => localStorage.getItem(`tagwright:draft:${key}`);
const store = (text) => localStorage.setItem(`tagwright:draft:${key}`, text);
const leavePage = () => window.dispatchEvent(new Event('pagehide'));

async function mountPersisted(markup, attributes = '') {
  const form = await mountForm(markup, attributes);
  const problems = [];
  form.host.addEventListener('x-draft-error', (event) => {
    event.preventDefault();
    problems.push(event.detail);
  });
  form.host.persist = key;
  await import('/src/form-associated/draft/draft.ts');
  await idle();
  return { ...form, problems };
}

describe('<x-form persist>', () => {
  const name = '<x-input name="name"></x-input>';
  beforeEach(() => {
    localStorage.clear();
    key = `test-${count++}`;
  });

  it('loads no code for a form without it', async () => {
    await mountForm(name);
    expect(
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .filter((url) => /\/draft[^/]*\.ts/.test(url)),
    ).to.eql([]);
  });

  it('stores nothing until something changes, and then only that', async () => {
    const { field } = await mountPersisted(`${name}<input name="city" value="Oslo">`);
    leavePage();
    expect(stored()).to.be.null;
    await typeInto(field('name'), 'Ada');
    await until(() => stored()?.includes('Ada'));
    expect(JSON.parse(stored()).data).to.eql({ lists: {}, fields: { name: 'Ada' } });
  });

  it('opens a version 1 draft whole, also when the definition and a control come late', async () => {
    store(await (await fetch(new URL('fixtures/draft-v1.json', import.meta.url))).text());
    const { host } =
      await mountPersisted(`<x-input name="name" value="Default"></x-input><x-number name="age"></x-number><input type="checkbox" name="news">
      <x-checkbox-group name="days"><x-checkbox value="mo"></x-checkbox><x-checkbox value="we"></x-checkbox></x-checkbox-group>
      <x-field-array name="items" initial-rows="2"><template><x-input name="sku"></x-input></template></x-field-array>`);
    const values = { name: 'Ada', age: 36, news: true, days: ['mo', 'we'] };
    expect(host.values).to.eql({ ...values, items: [{ sku: 'bb' }, { sku: 'cc' }] });

    host.definition = defineForm({
      items: [
        { id: 1, sku: 'aa' },
        { id: 2, sku: 'bb' },
      ],
    });
    await idle();
    leavePage();
    expect(JSON.parse(stored()).data.fields).to.include({ name: 'Ada', later: 'kept' });
    host.insertAdjacentHTML('beforeend', '<input name="later">');
    await idle();
    expect(host.values).to.eql({
      ...values,
      items: [{ id: 2, sku: 'bb' }, { sku: 'cc' }],
      later: 'kept',
    });
  });

  it('never stores passwords, card data, one-time codes, files or hidden tokens', async () => {
    const { host } = await mountPersisted(`${name}
      <x-input name="a" type="password"></x-input><x-input><input name="b" type="password"></x-input><x-field><input name="c" type="password"></x-field>
      <x-input name="d" autocomplete="one-time-code"></x-input><input name="e" autocomplete="billing cc-csc"><x-input name="f" rules="creditCard"></x-input>
      <input name="cardNumber"><input name="user[cvv]"><input name="g" type="hidden"><p data-no-persist><input name="h"></p>
      <input name="note"><input name="photo" type="file">`);
    host.querySelector('[name=a]').type = 'text';
    for (const control of host.querySelectorAll('[name]:not([type=file])'))
      control.value = 'secret';
    const transfer = new DataTransfer();
    transfer.items.add(new File(['secret'], 'a.txt'));
    host.querySelector('[type=file]').files = transfer.files;
    host.model.setValues({ name: 'Ada', note: '4242 4242 4242 4242' });
    expect(host.values).to.include({ a: 'secret', g: 'secret' });
    leavePage();
    expect(JSON.parse(stored()).data.fields).to.eql({ name: 'Ada' });
  });

  it('stays after a failed submit, and goes after a successful one until the next edit', async () => {
    const { host, field } = await mountPersisted(name, 'fetch action="/echo?status=500"');
    await typeInto(field('name'), 'Ada');
    setTimeout(() => press('Enter'));
    await oneEvent(host, 'x-error');
    leavePage();
    expect(stored()).to.include('Ada');

    host.action = '/echo';
    host.requestSubmit();
    await oneEvent(host, 'x-success');
    leavePage();
    expect(stored()).to.be.null;
    await typeInto(field('name'), 'Bo');
    leavePage();
    expect(stored()).to.include('Bo');
    host.reset();
    leavePage();
    expect(stored()).to.be.null;
  });

  const unreadable = [
    ['corrupt', '{"version":1,'],
    ['corrupt', '{"tagwright":1,"version":1,"data":{"fields":{},"lists":{"items":1e9}}}'],
    ['newer', '{"tagwright":1,"version":2,"data":{}}'],
  ];
  for (const [reason, text] of unreadable) {
    it(`reports ${text} as ${reason}, and leaves it until told to discard it`, async () => {
      store(text);
      const { host, field, problems } = await mountPersisted(name);
      await typeInto(field('name'), 'Ada');
      leavePage();
      host.requestSubmit();
      expect([problems.map(({ reason }) => reason), stored()]).to.eql([[reason], text]);
      problems[0].discard();
      await typeInto(field('name'), 'Bo');
      leavePage();
      expect(stored()).to.include('Bo');
    });
  }

  const removals = {
    'at once': (_, remove) => remove(),
    'during a wait': ({ detail }, remove) => detail.waitUntil(aTimeout(0).then(remove)),
    'after sending by itself': (event, remove) => {
      event.preventDefault();
      event.detail.waitUntil(aTimeout(0).then(remove));
    },
  };
  for (const [when, listener] of Object.entries(removals)) {
    it(`goes when an x-submit listener removes the form ${when}`, async () => {
      const { host, field } = await mountPersisted(name);
      await typeInto(field('name'), 'Ada');
      await until(stored);
      host.addEventListener('x-submit', (event) => listener(event, () => host.remove()));
      await press('Enter');
      await until(() => stored() === null);
    });
  }

  it('reports full storage, and keeps the last draft', async () => {
    const { host, problems } = await mountPersisted(name);
    for (const value of ['Ada', 'x'.repeat(6_000_000)]) {
      host.model.setValue('name', value);
      leavePage();
    }
    expect([problems.map(({ reason }) => reason), JSON.parse(stored()).data.fields]).to.eql([
      ['full'],
      { name: 'Ada' },
    ]);
  });
});
