import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'tagwright/components/calendar';
import 'tagwright/components/combobox';
import 'tagwright/components/date';
import 'tagwright/components/file';
import 'tagwright/components/otp';
import 'tagwright/components/rating';
import 'tagwright/components/slider';
import 'tagwright/components/switch';
import 'tagwright/components/tag-input';
import { idle, until } from '../support/time.js';
import { click, errorOf, mountForm, part, press, typeInto } from './support.js';

const send = '<x-button type="submit">Send</x-button>';
const summary = '<x-error-summary></x-error-summary>';
const options = '<x-option value="a">A</x-option><x-option value="b">B</x-option>';

const listed = (host) =>
  [...host.querySelector('x-error-summary').shadowRoot.querySelectorAll('li')].map((link) =>
    link.textContent.trim(),
  );

/** Each tag with its content, and the keys that edit it. */
const fields = [
  ['x-input', '', ['a']],
  ['x-textarea', '', ['a']],
  ['x-number', '', ['1']],
  ['x-date', '', ['1']],
  ['x-otp', '', ['1']],
  ['x-checkbox', '', ['Space']],
  ['x-switch', '', ['Space']],
  ['x-slider', '', ['ArrowRight']],
  ['x-rating', '', ['ArrowRight']],
  ['x-calendar', '', ['Enter']],
  ['x-tag-input', '', ['a', 'Enter']],
  ['x-select', options, ['b']],
  ['x-combobox', options, ['b', 'ArrowDown', 'Enter']],
  ['x-radio-group', '<x-radio value="a">A</x-radio>', ['Space']],
  ['x-checkbox-group', '<x-checkbox value="a">A</x-checkbox>', ['Space']],
  ['x-field', '<input name="field">', ['a']],
  ['x-fieldset', '<x-input name="inner"></x-input>', ['a']],
  ['x-field-array', '<template><x-input name="inner"></x-input></template>', ['a']],
  ['x-file', ''],
];

describe('The error attribute', () => {
  for (const [tag, content, keys] of fields) {
    const markup = `<${tag} id="it" name="field" label="Field" error="<b>No</b>">${content}</${tag}>`;

    it(`of <${tag}> shows at once, in the summary too, and goes when the form is sent`, async () => {
      const { host, button, types } = await mountForm(summary + markup + send);
      const element = host.querySelector('#it');
      expect(errorOf(element)).to.equal('<b>No</b>');
      expect(listed(host)).to.eql(['Field: <b>No</b>']);
      expect(host.checkValidity()).to.equal(true);

      button.scrollIntoView();
      await click(button);
      await idle();
      expect(types()).to.eql(['x-submit']);
      expect([errorOf(element), element.error, element.hasAttribute('error')]).to.eql([
        '',
        '',
        false,
      ]);
      expect(listed(host)).to.eql([]);
    });

    if (!keys) continue;
    it(`of <${tag}> in a plain form stays through a visit, and goes with an edit`, async () => {
      const form = await fixture(`<form>${markup}<input id="next"></form>`);
      const element = form.querySelector('#it');
      await idle();
      const focus = () => (element.querySelector('x-input') ?? element).focus();
      focus();
      form.querySelector('#next').focus();
      await sendKeys({ type: 'other' });
      expect(errorOf(element)).to.equal('<b>No</b>');

      focus();
      for (const key of keys) await press(key);
      await until(() => !errorOf(element));
      expect(element.hasAttribute('error')).to.equal(false);
    });
  }

  it('marks the control for styles and screen readers, and leaves it valid', async () => {
    const { field } = await mountForm('<x-input name="a" error="Taken"></x-input>');
    expect(part(field('a'), 'control').getAttribute('aria-invalid')).to.equal('true');
    expect(field('a').matches(':state(user-invalid)')).to.equal(true);
    expect(field('a').validity.valid).to.equal(true);
  });

  it('is no message when a template had none to write', async () => {
    const { field, host } = await mountForm(
      `${summary}<x-input name="a" error=""></x-input><x-input name="b" error=" \n "></x-input>`,
    );
    expect([errorOf(field('a')), errorOf(field('b')), listed(host)]).to.eql(['', '', []]);
    for (const nothing of [false, null, undefined]) {
      field('a').error = 'Taken';
      field('a').error = nothing;
      await idle();
      expect([errorOf(field('a')), field('a').hasAttribute('error')]).to.eql(['', false]);
    }
  });

  it('comes back when the same message is written again', async () => {
    const { field } = await mountForm('<x-input name="a" error="Taken"></x-input>');
    await typeInto(field('a'), 'b');
    field('a').setAttribute('error', 'Taken');
    await idle();
    expect(errorOf(field('a'))).to.equal('Taken');
  });

  it('stays when a listener of the edit or of the submit sets it', async () => {
    const { host, field } = await mountForm('<x-input name="a" error="Old"></x-input>');
    host.addEventListener('input', () => (field('a').error = 'From input'));
    host.addEventListener('x-submit', () => (field('a').error = 'From submit'));
    await typeInto(field('a'), 'b');
    field('a').blur();
    await idle();
    expect(errorOf(field('a'))).to.equal('From input');
    host.requestSubmit();
    await idle();
    expect(errorOf(field('a'))).to.equal('From submit');
  });

  it('stays through a submit that is refused, which focuses what refused it', async () => {
    const { host, field, button } = await mountForm(
      `${summary}<x-input name="a" label="A" error="Taken"></x-input>
      <x-input name="b" label="B" required></x-input>${send}`,
    );
    expect(listed(host)).to.eql(['A: Taken']);
    await click(button);
    await idle();
    expect(listed(host)).to.eql(['A: Taken', 'B: Fill in this field.']);
    expect(document.activeElement).to.equal(field('b'));
  });

  it('shows on a read-only control, and is not listed for a disabled one', async () => {
    const { host, field } = await mountForm(
      `${summary}<x-input name="a" label="A" readonly error="Stale"></x-input>
      <x-input name="b" label="B" disabled error="Gone"></x-input>`,
    );
    await typeInto(field('a'), 'a');
    expect([errorOf(field('a')), listed(host)]).to.eql(['Stale', ['A: Stale']]);
  });

  it('of the form shows in the summary, or else at the top, until an edit', async () => {
    const { host, field } = await mountForm(
      `${summary}<x-input name="a"></x-input><x-input name="b" label="B" error="Taken"></x-input>`,
      'error="Sold out"',
    );
    expect([errorOf(host), listed(host)]).to.eql(['', ['Sold out', 'B: Taken']]);
    host.querySelector('x-error-summary').remove();
    await idle();
    expect(errorOf(host)).to.equal('Sold out');
    await typeInto(field('a'), 'a');
    expect([errorOf(host), errorOf(field('b'))]).to.eql(['', 'Taken']);
  });

  it('of a native control shows at the top, until a control of its name is edited', async () => {
    const { host } = await mountForm(
      `<input type="radio" name="size" value="s" aria-label="Size" error="Sold out">
      <input type="radio" name="size" value="m">`,
    );
    const [small, medium] = host.querySelectorAll('input');
    expect(errorOf(host)).to.equal('Size: Sold out');
    expect([small.ariaInvalid, host.checkValidity()]).to.eql(['true', true]);
    host.insertAdjacentHTML('afterbegin', summary);
    await idle();
    expect([errorOf(host), listed(host)]).to.eql(['', ['Size: Sold out']]);
    await click(medium);
    await idle();
    expect([errorOf(host), listed(host), small.ariaInvalid]).to.eql(['', [], null]);
  });

  for (const tag of ['form', 'x-form']) {
    for (const action of ['reset', 'requestSubmit']) {
      it(`goes with ${action}() of a <${tag}>, also from a control outside it`, async () => {
        const page = await fixture(
          `<div><${tag} id="owner"><x-fieldset error="No"></x-fieldset></${tag}>
          <x-input form="owner" name="a" error="No"></x-input></div>`,
        );
        page.addEventListener('submit', (event) => event.preventDefault());
        await idle();
        expect(page.querySelectorAll('[error]')).to.have.length(2);
        page.querySelector('#owner')[action]();
        await idle();
        expect(page.querySelectorAll('[error]')).to.have.length(0);
      });
    }
  }
});

describe('Errors and steps', () => {
  const wizard = (second = '', third = '') =>
    `${summary}<x-steps>
      <x-step><x-input name="a" label="A" required></x-input></x-step>
      <x-step><x-input name="b" label="B" ${second}></x-input></x-step>
      <x-step><x-input name="c" label="C" required ${third}></x-input></x-step>
    </x-steps>`;

  it('open on the first error in the markup, without taking focus', async () => {
    // An edit ends the wait for an answer to an earlier test's submit.
    await typeInto((await mountForm('<input name="a">')).field('a'), 'a');
    document.activeElement.blur();
    const { host } = await mountForm(wizard('error="Taken"', 'error="Wrong"'));
    expect(host.querySelector('x-steps').current).to.equal(1);
    expect(listed(host)).to.eql(['B: Taken', 'C: Wrong']);
    expect(document.activeElement).to.equal(document.body);
  });

  it('focus the first error of the form that comes in answer to a submit', async () => {
    const { host, button } = await mountForm(send);
    await click(button);
    const page = host.parentElement;
    host.outerHTML = `<x-form error="Closed">${wizard('error="Taken"', 'error="Wrong"')}</x-form>`;
    await until(() => document.activeElement === page.querySelector('[name=b]'));
  });

  it('go on past an error from outside', async () => {
    const { host } = await mountForm(wizard('error="Taken"'));
    expect(await host.querySelector('x-steps').next()).to.equal(true);
  });

  it('bring back the step of an error that is written later', async () => {
    const { host, field } = await mountForm(wizard());
    const steps = host.querySelector('x-steps');
    steps.current = 2;
    field('b').setAttribute('error', 'Taken');
    await until(() => steps.current === 1);
  });

  it('bring it back when <x-steps> is defined after the control', async () => {
    const { host } = await mountForm(wizard('error="Taken"').replaceAll('x-steps', 'late-steps'));
    customElements.get('x-steps').define('late-steps');
    await until(() => host.querySelector('late-steps').current === 1);
  });

  it('list what refused Next, and nothing of later steps', async () => {
    const { host, field } = await mountForm(wizard());
    await click(part(host.querySelector('x-steps'), 'next'));
    await until(() => listed(host).length);
    expect(listed(host)).to.eql(['A: Fill in this field.']);
    await typeInto(field('a'), 'a');
    expect(listed(host)).to.eql([]);
  });
});

describe('validate-on="manual"', () => {
  it('shows only `error`, for as long as it is set, and refuses nothing', async () => {
    const { host, field, button, types } = await mountForm(
      `${summary}<x-input name="a" label="A" minlength="5" error="Mine"></x-input>
      <x-input name="b" required></x-input><input name="c" required>
      <x-fieldset name="d" error="Ours"><x-input name="e"></x-input></x-fieldset>${send}`,
      'validate-on="manual"',
    );
    await typeInto(field('a'), 'ab');
    await click(button);
    await idle();
    expect(types()).to.eql(['x-submit']);
    expect([errorOf(field('a')), errorOf(field('b')), errorOf(host)]).to.eql(['Mine', '', '']);
    expect([listed(host), field('c').ariaInvalid]).to.eql([['A: Mine', 'd: Ours'], null]);
    expect(field('b').validity.valueMissing).to.equal(true);

    host.reset();
    await idle();
    expect(errorOf(field('a'))).to.equal('Mine');
    field('a').error = '';
    await idle();
    expect(errorOf(field('a'))).to.equal('');
  });

  it('on one control leaves the others to the form', async () => {
    const { field, button, types } = await mountForm(
      `<x-input name="a" required validate-on="manual"></x-input>
      <x-input name="b" required></x-input>${send}`,
    );
    await click(button);
    await idle();
    expect([errorOf(field('a')), errorOf(field('b'))]).to.eql(['', 'Fill in this field.']);
    await sendKeys({ type: 'b' });
    await press('Enter');
    await idle();
    expect(types()).to.eql(['x-invalid', 'x-submit']);
  });

  it('takes effect when it is set later', async () => {
    const { host, field } = await mountForm('<x-input name="a" required></x-input>');
    host.reportValidity();
    await idle();
    expect(errorOf(field('a'))).to.equal('Fill in this field.');
    host.validateOn = 'manual';
    await idle();
    expect(errorOf(field('a'))).to.equal('');
  });
});
