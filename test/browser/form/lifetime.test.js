import { aTimeout, expect, fixture } from '@open-wc/testing';
import { html, render } from 'tagwright';
import { defineForm } from 'tagwright/form';
import { needs } from '../support/browser.js';
import { isCollected } from '../support/garbage.js';
import { until } from '../support/time.js';
import { errorOf, mountForm, press, sent, typeInto } from './support.js';

const content = `
  <x-error-summary></x-error-summary>
  <x-fieldset name="to"><x-input name="city" required></x-input><input name="zip"></x-fieldset>
  <x-field label="Note"><input name="note"></x-field>
  <x-checkbox-group name="tags"><x-checkbox value="a">A</x-checkbox></x-checkbox-group>
  <x-when field="tags"><x-input name="why"></x-input></x-when>
  <x-field-array name="items"><template><x-number name="qty"></x-number><input name="sku"></template></x-field-array>`;
const blank = { to: { city: '', zip: '' }, note: '', tags: [], items: [{ qty: null, sku: '' }] };
const filled = {
  to: { city: 'Oslo', zip: '1' },
  note: 'Hi',
  tags: ['a'],
  why: 'So',
  items: [
    { qty: 1, sku: 'a' },
    { qty: 2, sku: 'b' },
  ],
};

beforeEach(() => localStorage.clear());

for (const [kind, inner] of [
  ['its own form', content],
  ['an inner <form>', `<form>${content}</form>`],
]) {
  describe(`<x-form> with ${kind}`, () => {
    async function mountFilled(attributes) {
      const mounted = await mountForm(inner, attributes);
      mounted.host.model.setValues(filled);
      await aTimeout(0);
      expect(mounted.host.values).to.deep.equal(filled);
      return mounted;
    }

    it('keeps values, errors and defaults while it is out of the page', async () => {
      const { host, field } = await mountFilled();
      const parent = host.parentNode;
      host.model.setError('to.city', 'Too far');
      for (let move = 0; move < 4; move++) {
        host.remove();
        if (move % 2) await aTimeout(0);
        expect(host.values, `out ${move}`).to.deep.equal(filled);
        parent.append(host);
        if (move > 1) await aTimeout(0);
        expect(host.values, `in ${move}`).to.deep.equal(filled);
      }
      expect(errorOf(field('city'))).to.equal('Too far');
      host.reset();
      expect(host.values).to.deep.equal(blank);
    });

    it('leaves its draft for the next one when it is removed', async () => {
      const { host } = await mountFilled('persist="order"');
      await until(() => localStorage.length);
      host.remove();
      const next = await mountForm(inner, 'persist="order"');
      await until(() => next.host.values.note);
      expect(next.host.values).to.deep.equal(filled);
      next.host.remove();
    });

    it('is collected after use, with a draft and a language', async () => {
      async function useAndRemove() {
        const box = await fixture('<div lang="de"></div>');
        box.innerHTML = `<x-form persist="order"><x-steps><x-step>${inner}</x-step></x-steps></x-form>`;
        const host = box.firstChild;
        host.requestSubmit();
        host.model.setValues(filled);
        await until(() => localStorage.length);
        document.activeElement.blur();
        host.remove();
        return new WeakRef(host);
      }
      expect(await isCollected(await useAndRemove())).to.equal(true);
    });

    it('submits and resets before its first render', async () => {
      const box = await fixture('<div></div>');
      box.innerHTML = `<x-form>${inner}</x-form>`;
      const host = box.firstChild;
      let errors;
      host.addEventListener('x-invalid', ({ detail }) => (errors = detail.errors));
      host.requestSubmit();
      expect(errors).to.have.keys('to.city');
      expect(document.activeElement.name).to.equal('city');
      expect(host.values).to.deep.equal(blank);
      host.reset();
      expect(host.values).to.deep.equal(blank);
    });

    it('takes values before it is in the page', async () => {
      const box = await fixture('<div></div>');
      const host = Object.assign(document.createElement('x-form'), { innerHTML: inner });
      host.model.setValues(filled);
      await aTimeout(0);
      box.append(host);
      await aTimeout(0);
      expect(host.values).to.deep.equal(filled);
    });

    it('takes a definition late, and then another', async () => {
      const { host } = await mountForm(inner);
      host.definition = defineForm(filled);
      await aTimeout(0);
      expect(host.values).to.deep.equal(filled);
      const other = { ...filled, to: { city: 'Rome', zip: '2' }, items: [{ qty: 9, sku: 'z' }] };
      host.definition = defineForm(other);
      await aTimeout(0);
      expect(host.values).to.deep.equal(other);
      expect(host.model.isDirty).to.equal(false);
      host.reset();
      expect(host.values).to.deep.equal(other);
    });

    it('keeps what was typed when a definition comes, and resets to the definition', async () => {
      const { host, field } = await mountForm(inner);
      await typeInto(field('city'), 'Bern');
      await typeInto(field('qty'), '7');
      host.definition = defineForm(blank);
      await aTimeout(0);
      expect(sent(host)).to.equal('to.city=Bern&to.zip=&note=&items.0.qty=7&items.0.sku=');
      host.reset();
      expect(host.values).to.deep.equal(blank);
    });

    it('works by keyboard in a dialog inside a closed shadow root', async () => {
      const root = (await fixture('<div></div>')).attachShadow({ mode: 'closed' });
      root.innerHTML = `<dialog><x-form method="dialog">${inner.replace('<x-fieldset', '<x-button type="submit" value="ok">Go</x-button>$&')}</x-form></dialog>`;
      const dialog = root.firstChild;
      await aTimeout(0);
      dialog.showModal();
      root.querySelector('[name=note]').focus();
      await press('Enter');
      expect(root.activeElement.name).to.equal('city');
      await press('a');
      await press('Enter');
      expect([dialog.open, dialog.returnValue]).to.deep.equal([false, 'ok']);
    });
  });
}

describe('<x-form> in a template', () => {
  it('keeps its form, rows and names as the template renders again', async () => {
    const box = await fixture('<div></div>');
    const show = (name, isOff, extra) =>
      render(
        html`<x-form
          ><x-fieldset name=${name} ?disabled=${isOff}
            ><input name="zip" value="1" />${extra}</x-fieldset
          >
          <x-field-array name="items"
            ><template><input name="sku" value="s" /></template></x-field-array
          >${extra ? html`<input name="last" value="3" />` : ''}</x-form
        >`,
        box,
      );
    show('a', false);
    const host = box.querySelector('x-form');
    await aTimeout(0);
    show('b', true, html`<input name="more" value="2" />`);
    await aTimeout(0);
    expect(host.values).to.deep.equal({ items: [{ sku: 's' }], last: '3' });
    show('b', false);
    expect(host.values).to.deep.equal({ b: { zip: '1' }, items: [{ sku: 's' }] });
    expect(sent(host)).to.equal('b.zip=1&items.0.sku=s');
  });

  it('is itself the container of one', async () => {
    const { host } = await mountForm('');
    for (const name of ['a', 'b']) {
      render(
        name === 'a' ? html`<x-input name="a"></x-input>` : html`<x-input name="b"></x-input>`,
        host,
      );
      expect(host.values).to.deep.equal({ [name]: '' });
    }
  });

  it('keeps a nested one apart', async () => {
    const { host, types, field } =
      await mountForm(`<x-fieldset name="outer"><x-input name="a" required></x-input>
      <x-form><x-input name="b" value="1"></x-input><input name="c"><x-button type="submit">Go</x-button></x-form></x-fieldset>`);
    const nested = host.querySelector('x-form');
    expect([host.values, nested.values]).to.deep.equal([{ outer: { a: '' } }, { b: '1', c: '' }]);
    field('b').focus();
    await press('Enter');
    expect(types()).to.deep.equal(['x-submit']);
    expect(errorOf(field('a'))).to.equal('');
  });
});

describe('a form that is mounted and removed again and again', () => {
  /** Lists the listeners that `root` has been given since the call and still has. */
  function watchListeners(root) {
    let listeners = [];
    const isCapture = (options) => Boolean(options?.capture ?? options === true);
    const forget = (type, listener, options) => {
      listeners = listeners.filter(
        (known) =>
          known.type !== type ||
          known.listener !== listener ||
          isCapture(known.options) !== isCapture(options),
      );
    };
    root.addEventListener = (type, listener, options) => {
      forget(type, listener, options);
      listeners.push({ type, listener, options });
      EventTarget.prototype.addEventListener.call(root, type, listener, options);
    };
    root.removeEventListener = (type, listener, options) => {
      forget(type, listener, options);
      EventTarget.prototype.removeEventListener.call(root, type, listener, options);
    };
    return () =>
      listeners.filter(({ options }) => !options?.signal?.aborted).map(({ type }) => type);
  }

  afterEach(() => {
    for (const root of [window, document]) {
      delete root.addEventListener;
      delete root.removeEventListener;
    }
  });

  async function cycle(box, tag) {
    box.innerHTML = `<${tag}>${content}
      <label>Name <x-input name="name" rules="equalTo=note"></x-input></label>
      <x-select name="size" label="Size"><x-option>S</x-option></x-select>
      <x-button type="submit">Go</x-button></${tag}>`;
    await aTimeout(0);
    box.querySelector('x-button').click();
    box.querySelector('x-select').showPicker();
    await aTimeout(0);
    const elements = Array.from(box.querySelectorAll('*'), (element) => new WeakRef(element));
    document.activeElement.blur();
    box.replaceChildren();
    await aTimeout(0);
    return elements;
  }

  for (const tag of ['x-form', 'form']) {
    it(`leaves no element of a <${tag}> behind`, async () => {
      needs('garbage collection');
      const box = await fixture('<div></div>');
      // A control that stays keeps alive all that controls share.
      await fixture('<x-input aria-label="Search"></x-input>');
      const elements = [];
      for (let count = 0; count < 10; count++) elements.push(...(await cycle(box, tag)));
      // The browser itself holds on to the last element that had focus, or that it opened.
      await cycle(box, tag);
      for (const element of elements) if (element.deref()) await isCollected(element);
      expect(elements.flatMap((element) => element.deref()?.localName ?? [])).to.deep.equal([]);
    });

    it(`leaves no more listeners on the page than the first <${tag}> did`, async () => {
      const box = await fixture('<div></div>');
      const watchers = [window, document].map(watchListeners);
      const present = () => watchers.flatMap((list) => list()).sort();
      await cycle(box, tag);
      const afterFirst = present();
      for (let count = 0; count < 5; count++) await cycle(box, tag);
      expect(present()).to.deep.equal(afterFirst);
    });
  }
});
