import { plainScenario, scenario, type Scenario } from '../scenario.js';

export const validity: Scenario[] = [
  scenario('follows required', ['field'], async function* (stage) {
    await stage.mount();
    for (const required of [true, false, true]) {
      stage.assign({ required });
      yield stage.state();
    }
    stage.write();
    yield stage.state();
  }),
  scenario('takes a custom error', ['field', 'host', 'single'], async function* (stage) {
    const control = await stage.mount(stage.field('required'));
    for (const message of ['Taken', ' ', 5, null, 'a\r\nb']) {
      // What is not text has to be turned into text.
      control.setCustomValidity(message as string);
      yield [stage.state(), control.validationMessage];
    }
    stage.write();
    yield stage.state();
    control.disabled = true;
    yield stage.state();
    control.setCustomValidity('');
    control.disabled = false;
    yield stage.state();
  }),
  plainScenario('has one live validity object', ['field'], async function* (stage) {
    const { validity } = await stage.mount(stage.field('required'));
    yield [validity.valid, validity === stage.control.validity, validity instanceof ValidityState];
    stage.write();
    yield validity.valid;
  }),
  plainScenario(
    'fires invalid when checked, and takes focus when reported',
    ['field', 'host', 'single'],
    async function* (stage) {
      const control = await stage.mount(stage.field('required'));
      const events = stage.record('invalid', (event) => [
        event.target === control,
        event.bubbles,
        event.cancelable,
      ]);
      for (const target of [control, stage.form]) {
        for (const method of ['checkValidity', 'reportValidity'] as const) {
          stage.get('before').focus();
          yield [target[method](), events(), stage.focused];
        }
      }
      stage.get('before').focus();
      stage.listen(control, 'invalid', (event) => event.preventDefault());
      yield [control.reportValidity(), stage.form.reportValidity(), events(), stage.focused];
    },
  ),
  scenario(
    'holds back a submit, and takes focus, until it is valid',
    ['editable'],
    async function* (stage) {
      await stage.mount(stage.field('required') + stage.button());
      await stage.click('button');
      yield [stage.submits(), stage.focused];
      await stage.editInPlace();
      await stage.click('button');
      yield stage.submits();
    },
  ),
  scenario('is sent invalid under novalidate', ['field'], async function* (stage) {
    for (const attribute of ['', 'novalidate']) {
      await stage.mount(stage.field('required'), attribute);
      stage.form.requestSubmit();
      yield stage.submits();
      // A slider is never empty, so only this makes it invalid.
      stage.control.setCustomValidity('Taken');
      stage.form.requestSubmit();
      yield stage.submits();
    }
  }),
  scenario(
    'is sent but not validated or edited while readonly',
    ['typed', 'editable'],
    async function* (stage) {
      await stage.mount(stage.field('required readonly'));
      await stage.edit();
      yield [stage.state(), stage.focused];
      stage.assign({ readOnly: false });
      await Promise.resolve();
      yield stage.state();
      await stage.edit();
      yield stage.state();
    },
  ),
  scenario(
    'does not hold back a submit while readonly or disabled',
    ['text'],
    async function* (stage) {
      for (const attribute of ['', 'readonly', 'disabled']) {
        const control = await stage.mount(stage.field(attribute, { isPreset: true }));
        control.setCustomValidity('Taken');
        stage.form.requestSubmit();
        yield stage.submits();
      }
    },
  ),
  scenario('limits the length of what is typed', ['text', 'type'], async function* (stage) {
    for (const text of ['abcdef', '    ']) {
      (await stage.mount(stage.field('minlength=3 maxlength=4'))).focus();
      await stage.user.type(text.slice(0, 2));
      yield stage.state();
      await stage.user.type(text.slice(2));
      yield stage.state();
      stage.assign({ maxLength: 3 });
      yield stage.state();
    }
  }),
];
