import { settle } from '../../../../src/testing/page.ts';
import { plainScenario, scenario } from '../../../../src/testing/scenario.ts';
import { tagOf } from './tag.js';

import { flag, reflects, words } from '../../../../src/testing/scenarios/properties.ts';

export const properties = [
  reflects(['input'], {
    type: ['EMAIL', 'other', 'number', ''],
    pattern: words,
    min: words,
    max: words,
    step: words,
    multiple: flag,
    defaultValue: words,
    size: [5, '7'],
  }),
  reflects(['textarea'], { rows: [5, '7', 0, 'x'], cols: [5, '7', 0], wrap: ['hard', 'off'] }),
  reflects(['select'], { multiple: flag, autocomplete: ['off'] }),
  reflects(['button'], {
    type: ['RESET', 'other', 'button'],
    value: words,
    formNoValidate: flag,
    formTarget: words,
    formMethod: ['POST', 'other'],
    formEnctype: ['text/plain', 'other'],
    formAction: ['/path', ''],
  }),
  scenario('takes its default from the text inside it', ['textarea'], async function* (stage) {
    const tag = tagOf(stage, 'textarea');
    const control = await stage.mount(`<${tag} data-id="field" name="field">\n one\n</${tag}>`);
    for (const change of [
      () => {},
      () => control.append('more'),
      () => (control.defaultValue = 'two'),
      () => (control.textContent = 'three'),
      () => (control.defaultValue = '\nfour'),
    ]) {
      change();
      yield [control.value, control.defaultValue];
      await settle();
      yield stage.data();
    }
  }),
  scenario('cleans its value when its type changes', ['input'], async function* (stage) {
    const control = await stage.mount();
    for (const change of [
      { value: ' a ' },
      { type: 'email' },
      { type: 'text' },
      { type: 'number' },
      { type: 'text' },
      { type: 'date', value: 'x' },
      { type: 'text' },
    ]) {
      stage.assign(change);
      yield [control.value, stage.data()];
    }
  }),
  plainScenario('finds its list', ['input'], async function* (stage) {
    const control = await stage.mount(
      `${stage.field()}<datalist id="hints"></datalist><p id="other"></p>`,
    );
    for (const id of ['hints', 'other']) {
      control.setAttribute('list', id);
      yield control.list?.id;
    }
  }),
  plainScenario('works straight after createElement()', ['input'], async function* (stage) {
    const control = document.createElement(tagOf(stage, 'input'));
    yield [
      control.attributes.length,
      control.value,
      control.form,
      control.labels.length,
      control.validity.valid,
    ];
    Object.assign(control, { type: 'number', min: 2, name: 'made', valueAsNumber: 1 });
    yield stage.state(control);
    control.stepUp();
    await stage.mount('');
    stage.form.append(control);
    yield stage.state(control);
  }),
  scenario('is read and set through form.elements', ['radio'], async function* (stage) {
    await stage.mount(stage.field('', { isPreset: true }));
    const { field } = stage.form.elements;
    yield field.value;
    field.value = 'a';
    yield [field.value, stage.state()];
  }),
  scenario('cleans its default as its type says', ['input'], async function* (stage) {
    const control = await stage.mount();
    for (const change of [
      { defaultValue: ' a@b.co ' },
      { type: 'email' },
      { type: 'number' },
      { defaultValue: '5' },
    ]) {
      stage.assign(change);
      yield [control.value, control.defaultValue, stage.data()];
    }
  }),
];
