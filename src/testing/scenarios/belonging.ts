import { idOf, inert, settle } from '../page.js';
import { plainScenario, scenario, type Scenario } from '../scenario.js';

export const belonging: Scenario[] = [
  scenario('sends its default, and then what a script sets', ['field'], async function* (stage) {
    for (const isPreset of [false, true]) {
      await stage.mount(stage.field('', { isPreset }));
      yield stage.state();
      stage.write();
      yield stage.state();
    }
  }),
  scenario('works straight after it is parsed', ['field', 'host'], async function* (stage) {
    void stage.mount(stage.field('required', { isPreset: true }));
    yield stage.state();
    stage.write();
    yield stage.state();
  }),
  scenario(
    'is sent under its present name, and not without one',
    ['field'],
    async function* (stage) {
      await stage.mount(stage.field('', { isPreset: true }));
      for (const name of ['other', '', 'items[0][qty]', 'tags[]']) {
        stage.assign({ name });
        yield stage.data();
      }
    },
  ),
  scenario('is sent in document order', ['field'], async function* (stage) {
    const field = (id: string): string => stage.field('', { isPreset: true, id });
    await stage.mount(
      `${field('first')}<input data-id="between" name="between" value="1">${field('last')}`,
    );
    yield stage.data();
    stage.get('between').remove();
    yield stage.data();
  }),
  scenario('is listed by its form and fieldset', ['host', 'single'], async function* (stage) {
    const control = await stage.mount(`<fieldset>${stage.field('id="known"')}</fieldset>`);
    const { form } = stage;
    const fieldset = stage.find('fieldset');
    const named = ['field', 'known'].map((name) => form.elements.namedItem(name));
    yield [...named, form.field, ...fieldset.elements].map(idOf);
    yield [form.length, control.form === form];
    control.remove();
    yield [form.length, stage.data(form)];
  }),
  plainScenario('joins a form by attribute', ['field'], async function* (stage) {
    await stage.mountPage(
      `<form id="near">${stage.field('form="far" required', { isPreset: true })}</form><form id="far"></form>`,
    );
    const [near, far] = stage.findPair('form');
    const look = (): unknown => [stage.control.form?.id, stage.data(near), stage.data(far)];
    stage.write();
    near.reset();
    yield look();
    far.reset();
    yield look();
    far.id = 'renamed';
    yield look();
    for (const element of stage.root.querySelectorAll('[form]')) element.removeAttribute('form');
    yield look();
  }),
  plainScenario(
    'joins a form that comes later, as React assigns it',
    ['host', 'single'],
    async function* (stage) {
      const control = await stage.mountPage(stage.field('', { isPreset: true }));
      if (stage.side === 'custom') stage.assign({ form: 'late' });
      else control.setAttribute('form', 'late');
      yield stage.state();
      stage.root.insertAdjacentHTML('beforeend', '<form id="late"></form>');
      yield stage.state();
    },
  ),
  scenario('is inert, unvalidated and unsent while disabled', ['field'], async function* (stage) {
    for (const isPreset of [false, true]) {
      await stage.mount(stage.field('required', { isPreset }));
      for (const disabled of [true, false]) {
        stage.assign({ disabled });
        stage.control.focus();
        yield [stage.state(), stage.focused, stage.control.checkValidity()];
      }
    }
  }),
  scenario('keeps its own state under a disabled fieldset', ['field'], async function* (stage) {
    await stage.mount(
      `<fieldset disabled>${stage.field('required', { isPreset: true })}</fieldset>`,
    );
    const fieldset = stage.find('fieldset');
    const look = (): unknown => [
      stage.state(),
      stage.control.disabled,
      stage.control.hasAttribute('disabled'),
    ];
    yield look();
    for (const [own, outer] of [
      [false, false],
      [true, true],
      [true, false],
      [false, true],
      [false, false],
    ] as const) {
      stage.assign({ disabled: own });
      fieldset.disabled = outer;
      yield look();
    }
  }),
  plainScenario('is enabled in the first legend only', ['single'], async function* (stage) {
    const control = await stage.mount(
      `<fieldset disabled><legend>${stage.field('', { isPreset: true })}</legend><legend></legend></fieldset>`,
    );
    const [first, second] = stage.findPair('legend');
    for (const legend of [first, second, first]) {
      legend.append(...(legend === first ? second : first).children);
      control.focus();
      yield [control.matches(':disabled'), stage.data(), stage.focused];
    }
  }),
  plainScenario('is not validated inside a datalist', ['field'], async function* (stage) {
    await stage.mount(`<datalist>${stage.field('required')}</datalist>`);
    yield [stage.control.willValidate, stage.form.checkValidity()];
    stage.form.append(...stage.find('datalist').children);
    yield [stage.control.willValidate, stage.form.checkValidity()];
  }),
  scenario('is at its default straight after reset()', ['field'], async function* (stage) {
    const events = stage.record('input change reset');
    for (const isPreset of [false, true]) {
      await stage.mount(stage.field('required', { isPreset }));
      stage.write();
      yield stage.state();
      stage.form.reset();
      yield [stage.state(), events()];
      await settle();
      yield stage.state();
    }
  }),
  scenario(
    'is reset by a real click, unless that is cancelled',
    ['editable'],
    async function* (stage) {
      await stage.mount(stage.field('', { isPreset: true }) + stage.button('type="reset"'));
      await stage.edit();
      const events = stage.record('reset change', (event) => [event.type, stage.state()]);
      await stage.cancelling('reset', () => stage.click('button'));
      yield [stage.state(), events()];
      await stage.click('button');
      yield [stage.state(), events()];
    },
  ),
  scenario('keeps a value set straight after reset()', ['field'], async function* (stage) {
    await stage.mount();
    yield stage.state();
    stage.form.reset();
    stage.write();
    await settle();
    await settle();
    yield stage.state();
  }),
  scenario(
    'is reset while disabled, and keeps its custom error',
    ['field'],
    async function* (stage) {
      await stage.mount();
      stage.write();
      stage.control.setCustomValidity('Taken');
      yield stage.state();
      stage.assign({ disabled: true });
      stage.form.reset();
      stage.assign({ disabled: false });
      // In WebKit, a form goes on matching :valid when an invalid control is enabled again.
      yield { ...stage.state(), isFormValid: stage.form.checkValidity() };
    },
  ),
  plainScenario('works in a form outside the document', ['field', 'host'], async function* (stage) {
    const box = stage.build(`<form>${stage.field('required')}</form>`);
    const [form, control] = [box.querySelector('form')!, stage.controlIn(box)];
    const look = (): unknown => [stage.data(form), form.checkValidity(), stage.state(control)];
    yield look();
    stage.write(control);
    yield look();
    form.reset();
    yield look();
  }),
  plainScenario(
    'works with no form and no document',
    ['field', 'host', 'single'],
    async function* (stage) {
      const control = stage.controlIn(stage.build(stage.field('required')));
      yield [control.checkValidity(), stage.state(control)];
      stage.write(control);
      yield [control.checkValidity(), stage.state(control)];
    },
  ),
  plainScenario('works in a form inside a shadow root', ['editable'], async function* (stage) {
    for (const mode of ['open', 'closed'] as const) {
      await stage.mountPage('<div></div>');
      const root = stage.find('div').attachShadow({ mode });
      root.innerHTML = `<form>${stage.field('required')}</form>`;
      const control = stage.controlIn(root);
      const inside: unknown[] = [];
      stage.listen(root, 'input change', ({ type }) => inside.push([type, stage.state(control)]));
      const outside = stage.record('input change', ({ type }) => type);
      await settle();
      control.focus();
      await stage.editInPlace(control);
      await stage.press('Tab');
      yield inside;
      yield outside();
    }
  }),
  scenario('keeps its value and fires once after ten moves', ['editable'], async function* (stage) {
    await stage.mount(`<div data-id="box">${stage.field()}</div>`);
    stage.write();
    const box = stage.get('box');
    const parent = box.parentNode!;
    for (let move = 0; move < 10; move++) {
      box.remove();
      if (move % 2) await settle();
      parent.append(box);
    }
    await settle();
    yield stage.state();
    const events = stage.record('input change');
    await stage.edit();
    await stage.press('Tab');
    yield [stage.state(), events()];
  }),
  plainScenario('follows a move to another form', ['field'], async function* (stage) {
    await stage.mountPage(`<form><div>${stage.field('required')}</div></form><form></form>`);
    const forms = stage.findPair('form');
    const look = (): unknown => forms.map((form) => [stage.data(form), form.checkValidity()]);
    yield look();
    forms[1].append(stage.find('div'));
    yield look();
    stage.write();
    forms[0].reset();
    yield look();
  }),
  plainScenario('has its default in a clone of its form', ['field'], async function* (stage) {
    await stage.mount(stage.field('required', { isPreset: true }));
    const clone = stage.root.appendChild(stage.form.cloneNode(true) as HTMLFormElement);
    yield stage.data(clone);
    stage.write(stage.controlIn(clone));
    yield [stage.data(), stage.data(clone)];
  }),
  plainScenario('gives its value to a clone', ['cloneable'], async function* (stage) {
    const control = await stage.mount(stage.field('', { isPreset: true }));
    yield stage.read(control.cloneNode(true) as typeof control);
    stage.write();
    control.replaceWith(control.cloneNode(true));
    yield stage.state();
    stage.form.reset();
    yield stage.state();
  }),
  scenario(
    'takes properties set before it is upgraded',
    ['field', 'host'],
    async function* (stage) {
      await stage.mount('<div data-id="box"></div>');
      const { content } = inert(stage.field());
      stage.assign({ name: 'early', required: true }, content);
      const control = stage.controlIn(content);
      stage.write(control);
      stage.get('box').append(content);
      yield stage.state();
      stage.form.reset();
      yield stage.state();
    },
  ),
];
