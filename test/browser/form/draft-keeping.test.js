import { expect } from '@open-wc/testing';
import { clearDrafts } from 'tagwright';
import { defineForm } from 'tagwright/form';
import { idle, until } from '../support/time.js';
import { click, mountForm, part, press, typeInto } from './support.js';

const KEY = 'tagwright:draft:kept';
const stored = () => JSON.parse(localStorage.getItem(KEY))?.data;
const store = (fields, lists = {}) =>
  localStorage.setItem(
    KEY,
    JSON.stringify({ tagwright: 1, version: 1, savedAt: Date.now(), data: { lists, fields } }),
  );
const save = () => dispatchEvent(new Event('pagehide'));

const two = '<x-input name="a"></x-input><x-input name="b"></x-input>';
const list = `<x-field-array name="items"><template><x-input name="sku"></x-input></template></x-field-array>`;
const record = {
  items: [
    { id: 1, sku: 'a' },
    { id: 2, sku: 'b' },
  ],
};

async function open(markup, attributes = '', initial) {
  const form = await mountForm(markup, attributes);
  if (initial) form.host.definition = defineForm(initial);
  form.host.persist = 'kept';
  await import('/src/form-associated/draft/draft.ts');
  await idle();
  return form;
}

/** Starts a submit that the page sends itself, and returns a function that answers it. */
function submit(host) {
  const { promise, resolve } = Promise.withResolvers();
  const listener = (event) => (event.preventDefault(), event.detail.waitUntil(promise));
  host.addEventListener('x-submit', listener, { once: true });
  host.requestSubmit();
  return (answer) => (resolve(answer), until(() => !host.model.isSubmitting));
}

const signInPage = () => new Response('Sign in', { headers: { 'content-type': 'text/html' } });

describe('a draft', () => {
  const { now } = Date;
  const passTime = (milliseconds) => (Date.now = () => now() + milliseconds);
  beforeEach(() => (localStorage.clear(), sessionStorage.clear()));
  afterEach(() => (Date.now = now));

  describe('during a submit', () => {
    it('keeps what is edited meanwhile, also back to its initial value', async () => {
      const { host, field } = await open(`${two}<x-input name="c" value="old"></x-input>`);
      await typeInto(field('a'), 'sent');
      await typeInto(field('c'), 'new');
      const answer = submit(host);
      await typeInto(field('b'), 'later');
      await typeInto(field('c'), 'old');
      await answer();
      save();
      expect(stored().fields).to.eql({ b: 'later', c: 'old' });
    });

    it('goes by the order of the rows that were saved', async () => {
      const { host } = await open(list, '', record);
      host.model.array('items').remove(0);
      const answer = submit(host);
      host.model.array('items').append({ sku: 'c' });
      await answer();
      host.remove();
      const next = await open(list, '', { items: [record.items[1]] });
      expect(next.host.values.items).to.eql([record.items[1], { sku: 'c' }]);
    });

    it('stays when a form that is not validated is refused', async () => {
      const { host, field } = await open(two, 'novalidate');
      await typeInto(field('a'), 'sent');
      const answer = submit(host);
      host.model.setError('a', 'No');
      await answer();
      save();
      expect(stored().fields).to.eql({ a: 'sent' });
    });
  });

  describe('that was sent without proof', () => {
    async function sendRows() {
      const { host } = await open(list, '', record);
      host.model.array('items').swap(0, 1);
      host.model.array('items').append({ sku: 'c' });
      await submit(host)(signInPage());
      const { values } = host;
      host.remove();
      return values;
    }

    it('restores rows with their ids, over what was typed since', async () => {
      const sent = await sendRows();
      const { host } = await open(list, '', record);
      await typeInto(host.querySelector('x-input'), 'typed');
      await click(part(host, 'restore'));
      expect(host.values).to.eql(sent);
    });

    it('is not offered to a form that shows it, also after an edit', async () => {
      const { host } = await open(list, '', await sendRows());
      await typeInto(host.querySelector('x-input'), 'typed');
      expect(part(host, 'offer')).to.equal(undefined);
    });

    it('is whole after a second try in a form that the server has filled in', async () => {
      const first = await open(two);
      await typeInto(first.field('a'), 'long');
      await submit(first.host)(signInPage());
      first.host.remove();
      const second = await open(two.replace('"a"', '"a" value="long"'));
      await typeInto(second.field('b'), 'fixed');
      await submit(second.host)(signInPage());
      second.host.remove();
      const { host } = await open(two);
      await click(part(host, 'restore'));
      expect(host.values).to.eql({ a: 'long', b: 'fixed' });
    });

    it('is dropped after an hour', async () => {
      await sendRows();
      passTime(3_600_001);
      const { host } = await open(list, '', record);
      expect([part(host, 'offer'), sessionStorage.length]).to.eql([undefined, 0]);
    });

    it('is offered when a hidden form is shown again', async () => {
      const { host, field } = await open(two);
      await typeInto(field('a'), 'sent');
      await submit(host)(signInPage());
      host.reset();
      host.hidden = true;
      for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
      host.hidden = false;
      await until(() => part(host, 'restore'));
    });
  });

  describe('that two forms share', () => {
    it("has both forms' fields, and loses only those that one sends", async () => {
      const [first, second] = [await open(two), await open(two)];
      await typeInto(first.field('a'), 'one');
      await typeInto(second.field('b'), 'two');
      save();
      expect(stored().fields).to.eql({ a: 'one', b: 'two' });
      await submit(first.host)();
      save();
      expect(stored().fields).to.eql({ b: 'two' });
    });

    it('does not get back a field that the other form has emptied', async () => {
      store({ a: 'old' });
      const [first, second] = [await open(two), await open(two)];
      await typeInto(first.field('a'), '');
      save();
      await typeInto(second.field('b'), 'two');
      save();
      expect(stored().fields).to.eql({ a: '', b: 'two' });
    });

    for (const isMovedFirst of [true, false]) {
      it(`keeps an edit with its row, and the new rows of both, moved ${isMovedFirst ? 'first' : 'last'}`, async () => {
        const [first, second] = [await open(list, '', record), await open(list, '', record)];
        const steps = [
          () => first.host.model.array('items').swap(0, 1),
          () => second.host.model.setValue('items.0.sku', 'edited'),
        ];
        for (const step of isMovedFirst ? steps : steps.reverse()) save(step());
        for (const [{ host }, sku] of [
          [first, 'c'],
          [second, 'd'],
        ])
          save(host.model.array('items').append({ sku }));
        const { host } = await open(list, '', record);
        expect(host.values.items).to.eql([
          record.items[1],
          { id: 1, sku: 'edited' },
          { sku: 'c' },
          { sku: 'd' },
        ]);
      });
    }
  });

  describe('and a locked field', () => {
    const locked = [
      '<x-input name="a" value="own" readonly></x-input>',
      '<x-input name="a" value="own" disabled></x-input>',
      '<input name="a" value="own" readonly>',
      '<input name="a" value="own" disabled>',
      '<x-input><input name="a" value="own" readonly></x-input>',
      '<x-field><input name="a" value="own" readonly></x-field>',
      '<fieldset disabled><input name="a" value="own"></fieldset>',
      '<x-fieldset disabled><x-input name="a" value="own"></x-input></x-fieldset>',
    ];
    for (const markup of locked) {
      it(`waits until it is open, also if it comes late: ${markup}`, async () => {
        for (const isLate of [false, true]) {
          store({ a: 'draft' });
          const { host, field } = await open(isLate ? '' : markup);
          if (isLate) host.insertAdjacentHTML('afterbegin', markup);
          await idle();
          expect(field('a').value).to.equal('own');
          const lock = host.querySelector('[readonly], [disabled]');
          for (const name of ['readonly', 'disabled']) lock.removeAttribute(name);
          await until(() => field('a').value === 'draft');
          host.remove();
        }
      });
    }

    it('leaves disabled choices and the rows of a disabled list', async () => {
      store({ size: 'l', days: ['tu', 'we'] }, { items: [0, null] });
      const { host } = await open(`${list.replace('name', 'disabled name')}
        <select name="size"><option>s</option><option disabled>l</option></select>
        <input type="checkbox" name="days" value="mo" checked disabled>
        <input type="checkbox" name="days" value="tu" disabled><input type="checkbox" name="days" value="we">`);
      const chosen = [...host.querySelectorAll(':checked')].map(({ value }) => value);
      expect([chosen, host.querySelectorAll('x-input').length]).to.eql([['s', 'mo', 'we'], 1]);
    });
  });

  describe('with persist-expires', () => {
    it('is dropped after that time, also if it was saved without one', async () => {
      store({ a: 'old' });
      passTime(60_001);
      const { host } = await open(two, 'persist-expires="60000"');
      expect([host.values.a, stored()]).to.eql(['', undefined]);
    });

    it('starts again whole in a form that is still open', async () => {
      const { field } = await open(two, 'persist-expires="60000"');
      save(await typeInto(field('a'), 'one'));
      expect(JSON.parse(localStorage.getItem(KEY)).expiresAt).to.be.above(now());
      passTime(60_001);
      save(await typeInto(field('b'), 'two'));
      expect(stored().fields).to.eql({ a: 'one', b: 'two' });
    });
  });

  describe('after clearDrafts()', () => {
    it('is not written back by a pending save or a submit under way', async () => {
      localStorage.setItem('theme', 'dark');
      const { host, field } = await open(two + list);
      await click(part(field('items'), 'add'));
      await press('p');
      await typeInto(field('a'), 'private');
      const answer = submit(host);
      clearDrafts();
      await answer(signInPage());
      save();
      host.remove();
      expect(Object.keys({ ...localStorage, ...sessionStorage }).sort()).to.eql([
        'tagwright:cleared',
        'theme',
      ]);
    });

    it('stays if another key is named', async () => {
      store({ a: 'old' });
      clearDrafts('other');
      expect(stored().fields).to.eql({ a: 'old' });
      clearDrafts('kept');
      expect(stored()).to.equal(undefined);
    });
  });
});
