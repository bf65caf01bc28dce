import { aTimeout, expect, oneEvent } from '@open-wc/testing';
import { createForm, defineForm } from 'tagwright/form';
import { idle } from '../support/time.js';
import { click, errorOf, manualCheck, mountForm, typeInto } from './support.js';

const content =
  '<x-input name="name"></x-input><x-input name="code" minlength="3"></x-input><x-button>Send</x-button>';

async function mountWith(options) {
  const model = createForm({ name: 'Atlas', code: '', hidden: 1 }, options);
  const form = await mountForm(content);
  form.host.model = model;
  await form.host.updateComplete;
  return { ...form, model };
}

describe('<x-form> with a model that it is given', () => {
  it('keeps it in step with the controls, and adds their rules to it', async () => {
    const { host, model, field } = await mountWith();
    expect([host.model === model, field('name').value]).to.eql([true, 'Atlas']);
    await typeInto(field('code'), 'ab');
    expect([model.getValue(), Object.keys(model.errors)]).to.eql([
      { name: 'Atlas', code: 'ab', hidden: 1 },
      ['code'],
    ]);
    model.reset();
    expect(field('code').value).to.equal('');
  });

  it('calls onSubmit once for a valid submit, and is busy until that ends', async () => {
    const calls = [];
    let finish;
    const { model, button, field } = await mountWith({
      validators: { code: 'required' },
      onSubmit: (values) => (calls.push(values), new Promise((resolve) => (finish = resolve))),
    });
    await click(button);
    expect(calls).to.eql([]);
    await typeInto(field('code'), 'abc');
    await click(button);
    expect([calls, model.isSubmitting]).to.eql([[{ name: 'Atlas', code: 'abc', hidden: 1 }], true]);
    finish();
    await idle();
    expect([calls.length, model.isSubmitting]).to.eql([1, false]);
  });

  it('shows what onSubmit refuses, and reports what it throws', async () => {
    const refusing = await mountWith({ onSubmit: (_, form) => form.setErrors({ name: 'Taken' }) });
    refusing.host.requestSubmit();
    await oneEvent(refusing.host, 'x-invalid');
    await aTimeout(0);
    expect(errorOf(refusing.field('name'))).to.equal('Taken');

    const { host } = await mountWith({ onSubmit: () => JSON.parse('') });
    host.requestSubmit();
    expect((await oneEvent(host, 'x-error')).detail.error).to.be.instanceOf(SyntaxError);
  });

  it('does not call onSubmit if x-submit is cancelled', async () => {
    let calls = 0;
    const { host, types } = await mountWith({ onSubmit: () => calls++ });
    host.addEventListener('x-submit', (event) => event.preventDefault());
    host.requestSubmit();
    await idle();
    expect([types(), calls]).to.eql([['x-submit'], 0]);
  });

  it('does not call onSubmit if it is removed while a control is being checked', async () => {
    let calls = 0;
    const { host, field } = await mountWith({ onSubmit: () => calls++ });
    field('name').validators = manualCheck().check;
    host.requestSubmit();
    host.remove();
    await idle();
    expect(calls).to.equal(0);
  });

  it('leaves the values and takes its rules when it is removed, and catches up on its return', async () => {
    const { host, model, field } = await mountWith();
    await typeInto(field('code'), 'ab');
    const parent = host.parentNode;
    host.remove();
    expect([model.getValue('code'), model.isValid]).to.eql(['ab', true]);
    model.setValue('name', 'Borealis');
    parent.append(host);
    await aTimeout(0);
    expect([field('name').value, field('code').value, model.isValid]).to.eql([
      'Borealis',
      'ab',
      false,
    ]);
  });

  it('refuses what is not a form', async () => {
    const { host } = await mountForm(content);
    expect(() => (host.model = defineForm({}))).to.throw(/Give it a definition as "definition"/);
  });
});
