import { nextFrame } from '@open-wc/testing';
import { click, compose, idOf, press, settle, type } from '../suite/page.js';
import { plainScenario, scenario } from '../suite/scenario.js';

export const events = [
  scenario('has its new state in input and change listeners', 'editable', async function* (stage) {
    await stage.mount(stage.field('required'));
    const events = stage.record('input change', (event) => [
      event.type,
      event.constructor.name,
      event.inputType,
      event.data,
      stage.kind.traits.includes('wraps') ? idOf(event.target) : event.target.dataset.id,
      event.bubbles,
      event.composed,
      event.cancelable,
      stage.state(),
    ]);
    await stage.edit();
    yield events();
    await press('Tab');
    yield events();
  }),
  plainScenario(
    'fires key, edit and focus events in order',
    'editable single cancels',
    async function* (stage) {
      await stage.mount();
      stage.get('before').focus();
      const events = stage.record(
        'focus focusin blur focusout keydown keypress keyup beforeinput input change click',
      );
      await press('Tab');
      yield events();
      await stage.kind.edit(stage);
      yield events();
      await press('Tab');
      yield events();
    },
  ),
  scenario('fires nothing for what a script does', 'field', async function* (stage) {
    const control = await stage.mount();
    const events = stage.record('input change');
    yield stage.state();
    control.focus();
    stage.write();
    control.blur();
    await settle();
    yield [stage.state(), events()];
  }),
  scenario('lets a listener put the value back', 'editable', async function* (stage) {
    await stage.mount();
    const events = stage.record('input change', (event) => [event.type, stage.state()]);
    stage.listen(stage.root, 'input', () => stage.form.reset());
    await stage.edit();
    yield stage.state();
    await press('Tab');
    yield events();
  }),
  scenario(
    'changes although the page stops its events',
    'editable cancels',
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
      await press('Tab');
      yield [stage.state(), events()];
    },
  ),
  ...['keydown', 'keypress', 'keyup'].map((cancelled) =>
    plainScenario(
      `heeds a cancelled ${cancelled}`,
      'editable host cancels',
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
  scenario('fires change only if the text differs on leaving', 'typed', async function* (stage) {
    const control = await stage.mount();
    const events = stage.record('change');
    await stage.edit();
    await press('Backspace', 'Tab');
    yield events();
    await stage.edit();
    control.blur();
    yield events();
  }),
  scenario(
    'fires change as natively when a script sets the text during an edit',
    'text',
    async function* (stage) {
      for (const rewrite of [(text) => text, (text) => text.toUpperCase(), () => '']) {
        const control = await stage.mount();
        const events = stage.record('input change');
        stage.listen(control, 'input', () => (control.value = rewrite(control.value)));
        await stage.edit();
        await press('Enter');
        yield [control.value, events()];
        await press('Tab');
        yield [control.value, events()];
      }
    },
  ),
  scenario('keeps the caret when the value is echoed', 'text', async function* (stage) {
    const control = await stage.mount(stage.field('', { isPreset: true }));
    stage.listen(control, 'input', ({ target }) => (control.value = target.value));
    control.focus();
    control.setSelectionRange(2, 2);
    await type('xy');
    yield [control.value, control.selectionStart];
    control.value = 'other';
    yield [control.value, control.selectionStart];
  }),
  scenario(
    'leaves a composition alone, and does not submit on the Enter that ends it',
    'text',
    async function* (stage) {
      const control = await stage.mount(stage.field() + stage.button());
      const events = stage.record('compositionstart input change compositionend', (event) => [
        event.type,
        event.isComposing,
        control.value,
      ]);
      stage.listen(control, 'input', ({ target }) => (control.value = target.value));
      control.focus();
      await compose('に', 'にほ', '日本');
      yield [events(), stage.submits()];
      await press('Enter');
      yield [events(), stage.submits()];
    },
  ),
  plainScenario('selects and replaces text', 'text', async function* (stage) {
    const control = await stage.mount(stage.field('', { isPreset: true }));
    const selected = new Promise((resolve) => stage.listen(stage.root, 'select', resolve));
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
  plainScenario('can be undone', 'text', async function* (stage) {
    await stage.mount();
    await stage.edit();
    yield stage.state();
    document.execCommand('undo');
    yield stage.state();
  }),
  scenario('steps by the arrow keys', 'number', async function* (stage) {
    (await stage.mount(stage.field('step=2 max=5', { isPreset: true }))).focus();
    const events = stage.record('input change');
    for (const key of ['ArrowUp', 'ArrowUp', 'ArrowDown', 'Enter', 'Tab']) {
      await press(key);
      yield [stage.data(), events()];
    }
  }),
  plainScenario(
    'is one tab stop, unless it is taken out of the order',
    'host',
    async function* (stage) {
      for (const attributes of [
        '',
        'disabled',
        'hidden',
        'inert',
        'tabindex="-1"',
        'tabindex="0"',
      ]) {
        await stage.mount(stage.field(attributes));
        stage.get('before').focus();
        await press('Tab');
        yield [attributes, stage.focused];
        stage.get('after').focus();
        await press('Shift+Tab');
        yield stage.focused;
        if (stage.focused !== 'field') continue;
        await press('Shift+Tab');
        yield stage.focused;
      }
    },
  ),
  plainScenario('takes and gives up focus by script', 'host', async function* (stage) {
    void stage.mount();
    const { control } = stage;
    const events = stage.record('focus blur focusin focusout');
    for (const method of ['focus', 'focus', 'blur', 'blur']) {
      control[method]();
      yield [stage.focused, control.matches(':focus-within'), events()];
    }
  }),
  plainScenario('has a tab index and matches :focus', 'host single', async function* (stage) {
    const control = await stage.mount();
    yield [control.tabIndex, control.matches(':focus')];
    control.focus();
    yield control.matches(':focus');
  }),
  plainScenario('takes autofocus in a dialog', 'host', async function* (stage) {
    for (const attribute of ['', 'autofocus']) {
      await stage.mountPage(
        `<dialog><button data-id="first"></button>${stage.field(attribute)}</dialog>`,
      );
      stage.root.querySelector('dialog').showModal();
      yield stage.focused;
    }
  }),
  plainScenario('answers click() unless it is disabled', 'host single', async function* (stage) {
    const control = await stage.mount();
    const events = stage.record('click input change focus submit');
    for (const disabled of [false, true]) {
      control.disabled = disabled;
      control.click();
      yield [events(), stage.state(), stage.focused];
    }
  }),
  plainScenario('gets no real click while disabled', 'host', async function* (stage) {
    await stage.mount(`<fieldset disabled>${stage.field()}</fieldset>`);
    const events = stage.record('click input change focus submit');
    yield stage.state();
    await click(stage.control);
    yield [events(), stage.state(), stage.focused];
  }),
  scenario(
    'fires change again for an edit that follows Enter',
    'typed submits',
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
        await press(key);
        yield events();
      }
    },
  ),
  plainScenario(
    'ends an edit as natively when it is interrupted',
    'typed',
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
        await press('Tab');
        yield [events(), stage.data()];
      }
    },
  ),
  plainScenario('takes no keys once it is disabled', 'editable', async function* (stage) {
    await stage.mount(`<fieldset>${stage.field()}</fieldset>`);
    const fieldset = stage.root.querySelector('fieldset');
    stage.control.focus();
    fieldset.disabled = true;
    await nextFrame();
    await nextFrame();
    await stage.kind.edit(stage);
    yield stage.state();
    fieldset.disabled = false;
    yield stage.state();
  }),
  plainScenario(
    'fires one of each pointer event for a real click',
    'typed',
    async function* (stage) {
      await stage.mount();
      const events = stage.record('pointerdown mousedown focus pointerup mouseup click');
      yield stage.focused;
      await click(stage.control);
      yield [events(), stage.focused];
    },
  ),
];
