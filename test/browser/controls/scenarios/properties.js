import { attempt, settle } from '../suite/page.js';
import { plainScenario, scenario } from '../suite/scenario.js';

const flag = [true, 0, 'false', '', null];
const words = ['word', 5, ''];
const lengths = [3, '4', 2.7, 'x', -1];

/** For a trait, each reflected property with the values to assign to it. */
const reflected = {
  'host single': { name: words, disabled: flag },
  'field host single': { required: flag },
  text: {
    placeholder: words,
    dirName: words,
    readOnly: flag,
    minLength: lengths,
    maxLength: lengths,
    autocomplete: ['email', 'off'],
    inputMode: ['numeric'],
  },
  input: {
    type: ['EMAIL', 'other', 'number', ''],
    pattern: words,
    min: words,
    max: words,
    step: words,
    multiple: flag,
    defaultValue: words,
    size: [5, '7'],
  },
  textarea: { rows: [5, '7', 0, 'x'], cols: [5, '7', 0], wrap: ['hard', 'off'] },
  checkbox: { defaultChecked: flag, value: words, indeterminate: flag },
  select: { multiple: flag, autocomplete: ['off'] },
  button: {
    type: ['RESET', 'other', 'button'],
    value: words,
    formNoValidate: flag,
    formTarget: words,
    formMethod: ['POST', 'other'],
    formEnctype: ['text/plain', 'other'],
    formAction: ['/path', ''],
  },
};

export const properties = [
  ...Object.entries(reflected).map(([needs, table]) =>
    plainScenario(`reflects ${Object.keys(table).join(', ')}`, needs, async function* (stage) {
      for (const [name, values] of Object.entries(table)) {
        const control = await stage.mount();
        const attribute = name.replace('default', '').toLowerCase();
        control.removeAttribute(attribute);
        yield [name, control[name], control.getAttribute(attribute)];
        for (const value of values) {
          const outcome = attempt(() => void (control[name] = value));
          yield [name, value, outcome, control[name], control.getAttribute(attribute)];
        }
        if (name === 'indeterminate') continue;
        for (const value of values) {
          control.setAttribute(attribute, value);
          yield [attribute, value, control[name]];
        }
      }
    }),
  ),
  plainScenario('tells its type', 'cancels single', async function* (stage) {
    const control = await stage.mount();
    yield control.type;
    yield control.labels.length;
  }),
  scenario('turns what is assigned into text', 'text', async function* (stage) {
    const control = await stage.mount();
    for (const value of [5, null, 0, false, ['a', 'b'], {}, ' a ', 'a\r\nb\rc\nd']) {
      control.value = value;
      yield [stage.state(), control.getAttribute('value'), control.textLength];
    }
  }),
  scenario(
    'follows its default until it is changed, and after a reset',
    'text',
    async function* (stage) {
      const control = await stage.mount();
      for (const change of [
        () => (control.defaultValue = 'one'),
        () => (control.value = 'one'),
        () => (control.defaultValue = 'two'),
        () => stage.form.reset(),
        () => (control.defaultValue = 'three'),
        () => (control.select(), stage.edit()),
        () => (control.defaultValue = ''),
        () => stage.form.reset(),
      ]) {
        await change();
        yield [control.value, control.defaultValue, stage.data()];
      }
    },
  ),
  scenario('takes its default from the text inside it', 'textarea', async function* (stage) {
    const tag = stage.tag('textarea');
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
  scenario('cleans its value when its type changes', 'input', async function* (stage) {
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
  scenario('sends the direction of its text', 'text', async function* (stage) {
    const control = await stage.mount(stage.field('dirname="direction"'));
    yield stage.data();
    control.dir = 'rtl';
    yield stage.data();
    stage.assign({ dir: 'auto', value: 'abc' });
    yield stage.data();
    control.value = 'שלום';
    yield stage.data();
  }),
  plainScenario('finds its list', 'input', async function* (stage) {
    const control = await stage.mount(
      `${stage.field()}<datalist id="hints"></datalist><p id="other"></p>`,
    );
    for (const id of ['hints', 'other']) {
      control.setAttribute('list', id);
      yield control.list?.id;
    }
  }),
  plainScenario('works straight after createElement()', 'input', async function* (stage) {
    const control = document.createElement(stage.tag('input'));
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
  scenario('is read and set through form.elements', 'radio', async function* (stage) {
    await stage.mount(stage.field('', { isPreset: true }));
    const { field } = stage.form.elements;
    yield field.value;
    field.value = 'a';
    yield [field.value, stage.state()];
  }),
  scenario('cleans its default as its type says', 'input', async function* (stage) {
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
  plainScenario('passes keyboard hints to where the typing goes', 'text', async function* (stage) {
    const control = await stage.mount();
    for (const hints of [
      { inputMode: 'tel', spellcheck: false },
      { enterKeyHint: 'go', autocapitalize: 'words', spellcheck: true },
    ]) {
      Object.assign(control, hints).focus();
      const { inputMode, spellcheck, enterKeyHint, autocapitalize } =
        control.shadowRoot?.activeElement ?? control;
      yield [inputMode, spellcheck, enterKeyHint, autocapitalize];
    }
  }),
];
