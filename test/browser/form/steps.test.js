import { aTimeout, expect, oneEvent } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { idle } from '../support/time.js';
import {
  centreOf,
  click,
  errorOf,
  manualCheck,
  mountForm,
  part,
  press,
  typeInto,
} from './support.js';

const wizard = `<x-steps>
  <x-step label="You"><x-input name="name" label="Name" required></x-input></x-step>
  <x-when field="name" equals="firm"><x-step label="Firm"><x-input name="vat" label="VAT" required></x-input></x-step></x-when>
  <x-step label="Extras"><x-input name="note" label="Note"></x-input></x-step>
  <x-step label="Contact"><input name="email" aria-label="Email" required></x-step>
  <x-button slot="finish">Send</x-button>
</x-steps>`;

async function mountWizard(attributes) {
  const form = await mountForm(wizard, attributes);
  const steps = form.host.firstChild;
  const shown = () =>
    [...steps.querySelectorAll('x-step')]
      .filter((step) => step.checkVisibility())
      .map(({ label }) => label)
      .join();
  return { ...form, steps, shown };
}

describe('<x-steps>', () => {
  it('validates one step at a time, on Next and on Enter, and submits from the last', async () => {
    const { host, steps, field, button, shown, events } = await mountWizard();
    await click(part(steps, 'next'));
    expect([shown(), errorOf(field('name')), document.activeElement]).to.eql([
      'You',
      'Fill in this field.',
      field('name'),
    ]);
    expect([button.checkVisibility(), field('email').ariaInvalid]).to.eql([false, null]);
    await expect(host).to.be.accessible();

    for (const key of ['a', 'Enter']) await press(key);
    expect([shown(), document.activeElement.label]).to.eql(['Extras', 'Extras']);
    for (const key of ['Tab', 'Enter', 'Tab', 'e']) await press(key);
    expect([shown(), button.checkVisibility(), events]).to.eql(['Contact', true, []]);
    await press('Enter');
    expect(events[0].detail.values).to.eql({ name: 'a', note: '', email: 'e' });
  });

  it('goes back without validating, and to the start on reset', async () => {
    const { host, steps, shown } = await mountWizard();
    steps.current = 2;
    await aTimeout(0);
    setTimeout(() => click(part(steps, 'back')));
    await oneEvent(host, 'x-step-change');
    expect([shown(), steps.current]).to.eql(['Extras', 1]);
    host.reset();
    await idle();
    expect(shown()).to.equal('You');
  });

  it('stops a jump at the first step on the way that is not valid', async () => {
    const { steps, field, shown } = await mountWizard();
    await typeInto(field('name'), 'firm');
    await click(steps.shadowRoot.querySelectorAll('li button')[3]);
    expect([shown(), errorOf(field('vat')), document.activeElement]).to.eql([
      'Firm',
      'Fill in this field.',
      field('vat'),
    ]);
  });

  it('moves one step for a double click', async () => {
    const { steps, field, shown } = await mountWizard();
    field('name').value = 'a';
    await executeServerCommand('double-click', centreOf(part(steps, 'next')));
    expect(shown()).to.equal('Extras');
  });

  it("waits for a step's async rules", async () => {
    const { steps, field, shown } = await mountWizard();
    const { calls, check } = manualCheck();
    Object.assign(field('name'), { validators: check, value: 'a' });
    const moved = steps.next();
    await idle();
    expect(shown()).to.equal('You');
    calls.at(-1).resolve();
    expect([await moved, shown()]).to.eql([true, 'Extras']);
  });

  it("returns to the step that holds a server's error, which holds someone up only once", async () => {
    const body = JSON.stringify({ errors: { name: 'Taken' } });
    const { host, steps, field, shown } = await mountWizard(
      `fetch action="/echo?${new URLSearchParams({ status: 422, body })}"`,
    );
    host.model.setValues({ name: 'a', email: 'e' });
    steps.current = 2;
    host.requestSubmit();
    await oneEvent(host, 'x-error');
    await aTimeout(0);
    expect([shown(), errorOf(field('name')), document.activeElement]).to.eql([
      'You',
      'Taken',
      field('name'),
    ]);
    expect([await steps.next(), await steps.next()]).to.eql([false, true]);
  });
});
