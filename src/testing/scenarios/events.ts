import { idOf, nextFrame, settle } from '../page.js';
import { plainScenario, scenario, type Scenario } from '../scenario.js';
import type { Control, Stage } from '../stage.js';

/** Assigns each edit back, as an app does with a controlled input. */
function echoValue(stage: Stage): void {
  const { control } = stage;
  stage.listen(control, 'input', ({ target }) => (control.value = (target as Control).value));
}

export const events: Scenario[] = [
  scenario(
    'has its new state in input and change listeners',
    ['editable'],
    async function* (stage) {
      await stage.mount(stage.field('required'));
      const events = stage.record('input change', (event) => [
        event.type,
        event.constructor.name,
        (event as InputEvent).inputType,
        (event as InputEvent).data,
        stage.kind.traits?.includes('inner-events')
          ? idOf(event.target)
          : (event.target as HTMLElement).dataset.id,
        event.bubbles,
        event.composed,
        event.cancelable,
        stage.state(),
      ]);
      await stage.edit();
      yield events();
      await stage.press('Tab');
      yield events();
    },
  ),
  plainScenario(
    'fires key, edit and focus events in order',
    ['editable', 'single', 'cancelable-keys'],
    async function* (stage) {
      await stage.mount();
      stage.get('before').focus();
      const events = stage.record(
        'focus focusin blur focusout keydown keypress keyup beforeinput input change click',
      );
      await stage.press('Tab');
      yield events();
      await stage.editInPlace();
      yield events();
      await stage.press('Tab');
      yield events();
    },
  ),
  scenario('fires nothing for what a script does', ['field'], async function* (stage) {
    const control = await stage.mount();
    const events = stage.record('input change');
    yield stage.state();
    control.focus();
    stage.write();
    control.blur();
    await settle();
    yield [stage.state(), events()];
  }),
  scenario('lets a listener put the value back', ['editable'], async function* (stage) {
    await stage.mount();
    const events = stage.record('input change', (event) => [event.type, stage.state()]);
    stage.listen(stage.root, 'input', () => stage.form.reset());
    await stage.edit();
    yield stage.state();
    await stage.press('Tab');
    yield events();
  }),
  scenario(
    'changes although the page stops its events',
    ['editable', 'cancelable-keys'],
    async function* (stage) {
      await stage.mount();
      yield stage.state();
      const events = stage.record('input change');
      stage.listen(
        stage.root,
        'keydown keypress keyup click input change',
        (event) => event.stopPropagation(),
        true,
      );
      await stage.edit();
      await stage.press('Tab');
      yield [stage.state(), events()];
    },
  ),
  ...['keydown', 'keypress', 'keyup'].map((cancelled) =>
    plainScenario(
      `heeds a cancelled ${cancelled}`,
      ['editable', 'host', 'cancelable-keys'],
      async function* (stage) {
        await stage.mount();
        yield stage.state();
        await stage.cancelling(cancelled, () => stage.edit());
        yield stage.state();
        await stage.edit();
        yield stage.state();
      },
    ),
  ),
  scenario(
    'fires change only if the text differs on leaving',
    ['typed', 'editable'],
    async function* (stage) {
      const control = await stage.mount();
      const events = stage.record('change');
      await stage.edit();
      await stage.press('Backspace', 'Tab');
      yield events();
      await stage.edit();
      control.blur();
      yield events();
    },
  ),
  plainScenario(
    'fires change when its default text is cleared',
    ['typed', 'editable'],
    async function* (stage) {
      const control = await stage.mount(stage.field('', { isPreset: true }));
      const events = stage.record('change');
      (stage.kind.focusTarget?.(control) ?? control).focus();
      document.execCommand('selectAll');
      await stage.press('Backspace');
      yield events();
      await stage.press('Tab');
      yield events();
    },
  ),
  scenario(
    'fires change as natively when a script sets the text during an edit',
    ['text', 'editable'],
    async function* (stage) {
      const rewrites: ((text: string) => string)[] = [
        (text) => text,
        (text) => text.toUpperCase(),
        () => '',
      ];
      for (const rewrite of rewrites) {
        const control = await stage.mount();
        const events = stage.record('input change');
        stage.listen(control, 'input', () => (control.value = rewrite(control.value)));
        await stage.edit();
        await stage.press('Enter');
        yield [control.value, events()];
        await stage.press('Tab');
        yield [control.value, events()];
      }
    },
  ),
  scenario('keeps the caret when the value is echoed', ['text', 'type'], async function* (stage) {
    const control = await stage.mount(stage.field('', { isPreset: true }));
    echoValue(stage);
    control.focus();
    control.setSelectionRange(2, 2);
    await stage.user.type('xy');
    yield [control.value, control.selectionStart];
    control.value = 'other';
    yield [control.value, control.selectionStart];
  }),
  scenario(
    'leaves a composition alone, and does not submit on the Enter that ends it',
    ['text', 'press', 'compose'],
    async function* (stage) {
      const control = await stage.mount(stage.field() + stage.button());
      const events = stage.record('compositionstart input change compositionend', (event) => [
        event.type,
        (event as InputEvent).isComposing,
        control.value,
      ]);
      echoValue(stage);
      control.focus();
      await stage.user.compose('に', 'にほ', '日本');
      yield [events(), stage.submits()];
      await stage.press('Enter');
      yield [events(), stage.submits()];
    },
  ),
  plainScenario('selects and replaces text', ['text'], async function* (stage) {
    const control = await stage.mount(stage.field('', { isPreset: true }));
    const selected = new Promise<Event>((resolve) => stage.listen(stage.root, 'select', resolve));
    for (const action of [
      () => {},
      () => control.select(),
      () => control.setSelectionRange(1, 3, 'backward'),
      () => control.setRangeText('ABC'),
      () => control.setRangeText('-', 0, 1, 'end'),
      () => (control.selectionStart = 4),
      () => stage.form.reset(),
    ]) {
      action();
      yield [
        stage.data(),
        control.selectionStart,
        control.selectionEnd,
        control.selectionDirection,
      ];
    }
    yield idOf((await selected).target);
  }),
  plainScenario('can be undone', ['text', 'editable'], async function* (stage) {
    await stage.mount();
    await stage.edit();
    yield stage.state();
    document.execCommand('undo');
    yield stage.state();
  }),
  scenario(
    'fires change again for an edit that follows Enter',
    ['typed', 'submits-on-enter', 'editable'],
    async function* (stage) {
      await stage.mount();
      const events = stage.record('change');
      await stage.edit();
      for (const key of [
        'Enter',
        'Enter',
        'Backspace',
        'Enter',
        '1',
        'Enter',
        'Backspace',
        'Tab',
      ]) {
        await stage.press(key);
        yield events();
      }
    },
  ),
  plainScenario(
    'ends an edit as natively when it is interrupted',
    ['typed', 'editable'],
    async function* (stage) {
      const events = stage.record('change');
      for (const interrupt of [
        () => stage.form.reset(),
        () => stage.write(),
        () => (stage.control.readOnly = true),
        () => stage.form.requestSubmit(),
      ]) {
        await stage.mount();
        await stage.edit();
        interrupt();
        await stage.press('Tab');
        yield [events(), stage.data()];
      }
    },
  ),
  plainScenario('takes no keys once it is disabled', ['editable'], async function* (stage) {
    await stage.mount(`<fieldset>${stage.field()}</fieldset>`);
    const fieldset = stage.find('fieldset');
    stage.control.focus();
    fieldset.disabled = true;
    await nextFrame();
    await nextFrame();
    await stage.editInPlace();
    yield stage.state();
    fieldset.disabled = false;
    yield stage.state();
  }),
];
