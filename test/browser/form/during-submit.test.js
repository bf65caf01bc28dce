import { expect, oneEvent } from '@open-wc/testing';
import { createForm, defineForm } from 'tagwright/form';
import { idle, until } from '../support/time.js';
import { click, errorOf, mountForm, part } from './support.js';

const list = `<x-field-array name="items"><template><x-input name="sku"></x-input></template></x-field-array>`;
const initial = { items: [{ sku: 'a' }, { sku: 'b' }, { sku: 'c' }] };
const errors = { 'items.1.sku': 'Sold out' };
const refusal = (body) =>
  `fetch action="/echo?status=422&body=${encodeURIComponent(JSON.stringify(body))}"`;

const shownErrors = (host) =>
  [...host.querySelectorAll('x-input')].filter(errorOf).map(({ value }) => value);

describe("a server's error, when rows change during the submit", () => {
  const realFetch = fetch;
  let answer, answered;
  beforeEach(() => {
    answered = new Promise((resolve) => (answer = resolve));
    window.fetch = (...request) => answered.then(() => realFetch(...request));
  });
  afterEach(() => (window.fetch = realFetch));

  const refuse = (model) => answered.then(() => model.setErrors(errors));
  const ways = {
    fetch: { attributes: refusal({ errors }) },
    'an x-error listener': {
      attributes: refusal({ problems: errors }),
      prepare: (host) =>
        host.addEventListener('x-error', ({ detail }) =>
          host.model.setErrors(detail.data.problems),
        ),
    },
    onSubmit: { onSubmit: (_, model) => refuse(model) },
    waitUntil: {
      prepare: (host) =>
        host.addEventListener('x-submit', ({ detail }) => detail.waitUntil(refuse(host.model))),
    },
  };
  const changes = {
    moved: [(host) => click(part(host.firstChild, 'move', 2)), ['b']],
    inserted: [(host) => host.model.array('items').insert(0, { sku: 'new' }), ['b']],
    'removed before it': [(host) => click(part(host.firstChild, 'remove', 0)), ['b']],
    'removed with it': [(host) => click(part(host.firstChild, 'remove', 1)), []],
  };
  for (const [way, { attributes, prepare, onSubmit }] of Object.entries(ways)) {
    for (const [name, [change, expected]] of Object.entries(changes)) {
      it(`follows its row from ${way}: ${name}`, async () => {
        const { host, types } = await mountForm(list, attributes);
        host.definition = defineForm(initial, { onSubmit });
        prepare?.(host);
        await idle();
        host.requestSubmit();
        await change(host);
        expect(host.values).not.to.eql(initial);
        answer();
        await until(() => !host.model.isSubmitting);
        await idle();
        expect(shownErrors(host)).to.eql(expected);
        if (!expected.length) expect(types()).to.include('x-error');
      });
    }
  }

  for (const isRenamed of [true, false]) {
    it(`follows a row that the page renders, ${isRenamed ? 'renamed' : 'with a gap'}`, async () => {
      const markup = [...'abc'].map(
        (sku, at) => `<x-input name="items[${at}][sku]" value="${sku}"></x-input>`,
      );
      const { host } = await mountForm(markup.join(''), refusal({ errors }));
      host.requestSubmit();
      host.firstChild.remove();
      if (isRenamed)
        host.querySelectorAll('x-input').forEach((input, at) => (input.name = `items[${at}][sku]`));
      answer();
      await oneEvent(host, 'x-error');
      await idle();
      expect(shownErrors(host)).to.eql(['b']);
    });
  }

  it("follows its row from the model's submit(), and afterwards goes by the present order", async () => {
    const model = createForm(initial, { onSubmit: (_, form) => refuse(form) });
    const result = model.submit();
    await idle();
    model.array('items').move(1, 0);
    answer();
    expect((await result).errors).to.eql({ 'items.0.sku': 'Sold out' });
    model.setError('items.1.sku', 'Later');
    expect(model.errors['items.1.sku']).to.equal('Later');
  });

  it("fails the model's submit() even if its row is gone", async () => {
    const model = createForm(initial, { onSubmit: (_, form) => refuse(form) });
    const result = model.submit();
    await idle();
    model.array('items').remove(1);
    answer();
    expect(await result).to.deep.include({ success: false, errors: {} });
  });
});
