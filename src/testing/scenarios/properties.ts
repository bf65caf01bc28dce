import { attempt } from '../page.js';
import { plainScenario, scenario, type Need, type Scenario } from '../scenario.js';

export const flag = [true, 0, 'false', '', null];
export const words = ['word', 5, ''];
const lengths = [3, '4', 2.7, 'x', -1];

/** Compares reflected properties, each with the values to assign to it. */
export function reflects(needs: Need[], table: Record<string, unknown[]>): Scenario {
  return plainScenario(`reflects ${Object.keys(table).join(', ')}`, needs, async function* (stage) {
    for (const [name, values] of Object.entries(table)) {
      const control = await stage.mount();
      const property = (): unknown => Reflect.get(control, name);
      const attribute = name.replace('default', '').toLowerCase();
      control.removeAttribute(attribute);
      yield [name, property(), control.getAttribute(attribute)];
      for (const value of values) {
        const outcome = attempt(() => void Object.assign(control, { [name]: value }));
        yield [name, value, outcome, property(), control.getAttribute(attribute)];
      }
      if (name === 'indeterminate') continue;
      for (const value of values) {
        control.setAttribute(attribute, String(value));
        yield [attribute, value, property()];
      }
    }
  });
}

export const properties: Scenario[] = [
  reflects(['host', 'single'], { name: words, disabled: flag }),
  reflects(['field', 'host', 'single'], { required: flag }),
  reflects(['text'], {
    placeholder: words,
    dirName: words,
    readOnly: flag,
    minLength: lengths,
    maxLength: lengths,
    autocomplete: ['email', 'off'],
    inputMode: ['numeric'],
  }),
  reflects(['checkbox'], { defaultChecked: flag, value: words, indeterminate: flag }),
  plainScenario('tells its type', ['cancelable-keys', 'single'], async function* (stage) {
    const control = await stage.mount();
    yield control.type;
    yield control.labels?.length;
  }),
  scenario('turns what is assigned into text', ['text'], async function* (stage) {
    const control = await stage.mount();
    for (const value of [5, null, 0, false, ['a', 'b'], {}, ' a ', 'a\r\nb\rc\nd']) {
      stage.assign({ value });
      // Only Firefox gives an input a textLength.
      const length = control.type === 'textarea' && Reflect.get(control, 'textLength');
      yield [stage.state(), control.getAttribute('value'), length];
    }
  }),
  scenario(
    'follows its default until it is changed, and after a reset',
    ['text', 'editable'],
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
  scenario('sends the direction of its text', ['text'], async function* (stage) {
    const control = await stage.mount(stage.field('dirname="direction"'));
    yield stage.data();
    control.dir = 'rtl';
    yield stage.data();
    stage.assign({ dir: 'auto', value: 'abc' });
    yield stage.data();
    control.value = 'שלום';
    yield stage.data();
  }),
  plainScenario(
    'passes keyboard hints to where the typing goes',
    ['text'],
    async function* (stage) {
      const control = await stage.mount();
      for (const [hints, enterKeyHint] of [
        [{ inputMode: 'tel', spellcheck: false }, 'next'],
        [{ autocapitalize: 'words', spellcheck: true }, 'go'],
      ] as const) {
        stage.assign(hints);
        // WebKit on Linux has no property for this one.
        control.setAttribute('enterkeyhint', enterKeyHint);
        control.focus();
        const target = (control.shadowRoot?.activeElement ?? control) as HTMLElement;
        const { inputMode, spellcheck, autocapitalize } = target;
        yield [inputMode, spellcheck, autocapitalize, target.getAttribute('enterkeyhint')];
      }
    },
  ),
];
