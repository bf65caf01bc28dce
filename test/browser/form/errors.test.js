import { aTimeout, expect, nextFrame } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { idle } from '../support/time.js';
import { centreOf, errorOf, mountForm, press, typeInto } from './support.js';

const signUp = `
  <x-input name="email" type="email" label="Email" required></x-input>
  <x-input name="password" type="password" label="Password" minlength="4" required></x-input>
  <x-input name="again" type="password" label="Repeat it" rules="equalTo=password"></x-input>
  <x-checkbox name="terms" required>I agree</x-checkbox>
  <x-button>Sign up</x-button>`;

const shownErrors = (host) =>
  [...host.querySelectorAll('[name]')].filter(errorOf).map(({ name }) => name);

describe('An error in <x-form>', () => {
  it('does not show while tabbing through untouched fields', async () => {
    const { host, field } = await mountForm(signUp);
    field('email').focus();
    for (let count = 0; count < 4; count++) await press('Tab');
    expect([shownErrors(host), host.model.isValid, host.checkValidity()]).to.eql([
      [],
      false,
      false,
    ]);
    await aTimeout(0);
    expect(shownErrors(host)).to.eql([]);
  });

  it('shows when an edited field is left, and clears on the key that fixes it', async () => {
    const { host, field } = await mountForm(signUp);
    await typeInto(field('email'), 'ada@example');
    expect(shownErrors(host)).to.eql([]);
    await press('Tab');
    expect([shownErrors(host), { ...host.model.touched }]).to.eql([['email'], { email: true }]);
    field('email').focus();
    await press('End');
    await sendKeys({ type: '.' });
    expect(shownErrors(host)).to.eql(['email']);
    await sendKeys({ type: 'o' });
    expect(shownErrors(host)).to.eql([]);
  });

  it('does not show half-way through changing a good value', async () => {
    const { host, field } = await mountForm(signUp);
    await typeInto(field('email'), 'ada@example.org');
    await press('Tab');
    await typeInto(field('email'), 'bo@');
    expect(shownErrors(host)).to.eql([]);
  });

  it('clears when the field that caused it is fixed', async () => {
    const { host, field } = await mountForm(signUp);
    await typeInto(field('password'), 'secre');
    await typeInto(field('again'), 'secret');
    await typeInto(field('password'), 'secre');
    expect(shownErrors(host)).to.eql(['again']);
    await sendKeys({ type: 't' });
    expect(shownErrors(host)).to.eql([]);
  });

  it('follows validate-on', async () => {
    const { host, field } = await mountForm(signUp, 'validate-on="submit"');
    field('password').validateOn = 'input';
    await typeInto(field('email'), 'a');
    await typeInto(field('password'), 'a');
    expect(shownErrors(host)).to.eql(['password']);
  });

  it('shows everywhere on a refused submit, which focuses the first', async () => {
    const { host, field, events } = await mountForm(signUp);
    host.addEventListener('submit', () => expect.fail('an invalid form was submitted'));
    await typeInto(field('email'), 'ada@example.org');
    await press('Enter');
    expect([shownErrors(host), document.activeElement]).to.eql([
      ['password', 'terms'],
      field('password'),
    ]);
    expect(events.map(({ type, detail }) => [type, detail.errors])).to.eql([
      ['x-invalid', { password: 'Fill in this field.', terms: 'Tick this box to continue.' }],
    ]);
    await expect(host).to.be.accessible();
  });

  it('shows when a script touches the field or gives it one', async () => {
    const { host, field } = await mountForm(signUp);
    host.model.setTouched('email');
    host.model.setError('again', '<b>No</b>');
    await aTimeout(0);
    expect([shownErrors(host), errorOf(field('again'))]).to.eql([['email', 'again'], '<b>No</b>']);
  });

  it('does not cost the click when it moves the button', async () => {
    const { field, button, types } = await mountForm(
      '<x-input name="a" minlength="3" label="A"></x-input><x-button>Go</x-button>',
    );
    await typeInto(field('a'), 'x');
    await sendMouse({
      type: 'move',
      position: [centreOf(button)[0], Math.ceil(button.getBoundingClientRect().top) + 2],
    });
    await sendMouse({ type: 'down' });
    await idle();
    await nextFrame();
    await sendMouse({ type: 'up' });
    expect(types()).to.eql(['x-invalid']);
  });

  it('counts on a control without a name', async () => {
    const { host, types } = await mountForm('<x-checkbox required>Sure</x-checkbox>');
    host.requestSubmit();
    await aTimeout(0);
    expect([types(), errorOf(host.firstChild), errorOf(host)]).to.eql([
      ['x-invalid'],
      'Tick this box to continue.',
      '',
    ]);
  });

  it('that no control can show is shown by the form, and gets focus', async () => {
    const { host } = await mountForm('<input type="hidden" name="token" rules="required">');
    host.requestSubmit();
    expect([errorOf(host), document.activeElement]).to.eql(['token: Fill in this field.', host]);
  });
});
