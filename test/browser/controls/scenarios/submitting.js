import { flagsOf, idOf, settle } from '../../../../src/testing/page.ts';
import { plainScenario, scenario } from '../../../../src/testing/scenario.ts';
import { isWebKit } from '../../support/browser.js';

async function pressEnter(stage) {
  stage.control.focus();
  await stage.press('Enter');
}

export const submitting = [
  scenario('takes Enter as a line break', ['textarea', 'press'], async function* (stage) {
    await stage.mount(stage.field() + stage.button());
    yield stage.data();
    await pressEnter(stage);
    yield [stage.data(), stage.submits()];
  }),
  scenario('is pressed by Enter in a native input', ['button', 'press'], async function* (stage) {
    const events = stage.record('change click submit', ({ type, target }) => [
      type,
      target.dataset.id,
    ]);
    for (const attributes of ['value="1"', 'disabled', 'type="button"']) {
      await stage.mount(
        `<input data-id="native"><input>${stage.field(attributes)}<button data-id="last"></button>`,
      );
      stage.get('native').focus();
      await stage.press('a', 'Enter');
      yield [events(), stage.submits()];
    }
  }),
  scenario(
    'acts as its type says, however it is pressed',
    ['button', 'press', 'click'],
    async function* (stage) {
      const events = stage.record('click submit reset');
      for (const type of ['', 'type="RESET"', 'type="button"', 'type="other"']) {
        const control = await stage.mount(
          stage.field(`${type} value="1"`) + stage.button('name="no"'),
        );
        for (const action of [
          () => stage.click('field'),
          () => stage.press('Enter'),
          () => stage.press('Space'),
          () => control.click(),
        ]) {
          await action();
          yield [events(), stage.submits(), stage.data(), stage.focused];
        }
      }
    },
  ),
  scenario('leaves no trace in the form after a submit', ['button'], async function* (stage) {
    const control = await stage.mount();
    control.click();
    yield stage.submits();
    await settle();
    yield [stage.form.length, control.children.length, stage.data()];
  }),
  scenario('heeds what click listeners do', ['button', 'click'], async function* (stage) {
    for (const listener of [
      (event) => event.preventDefault(),
      (event) => event.stopPropagation(),
      (event) => event.stopImmediatePropagation(),
      ({ target }) => (target.disabled = true),
      ({ target }) => (target.value = 'late'),
      ({ target }) => (target.type = 'button'),
      ({ target }) => target.remove(),
    ]) {
      stage.listen(await stage.mount(), 'click', listener);
      await stage.click('field');
      yield stage.submits();
    }
  }),
  plainScenario(
    'answers a dispatched click only if it is a mouse event',
    ['button'],
    async function* (stage) {
      const control = await stage.mount();
      control.dispatchEvent(new Event('click', { bubbles: true }));
      // WebKit's own answers any event of that name.
      yield isWebKit ? stage.pinned(stage.submits(), []) : stage.submits();
      control.dispatchEvent(new MouseEvent('click'));
      yield stage.submits();
    },
  ),
  scenario('skips validation with formnovalidate', ['button'], async function* (stage) {
    const control = await stage.mount(`<input required name="text">${stage.field()}`);
    for (const formNoValidate of [false, true]) {
      control.formNoValidate = formNoValidate;
      control.click();
      yield stage.submits();
    }
  }),
  plainScenario(
    'navigates by formaction, formmethod and formtarget',
    ['button'],
    async function* (stage) {
      const overrides = 'value="1" formaction="/package.json" formmethod="get" formtarget="result"';
      const control = await stage.mountPage(
        `<form action="/none" method="post" target="none"><input name="a" value="b">${stage.field(overrides)}</form><iframe name="result"></iframe>`,
      );
      const frame = stage.root.querySelector('iframe');
      yield frame.contentWindow.location.href;
      await new Promise((resolve) => {
        stage.listen(frame, 'load', resolve);
        control.click();
      });
      yield frame.contentWindow.location.href;
    },
  ),
  plainScenario('closes a dialog with its value', ['button', 'click'], async function* (stage) {
    await stage.mountPage(
      `<dialog><form method="dialog">${stage.field('value="yes"')}</form></dialog>`,
    );
    const dialog = stage.root.querySelector('dialog');
    dialog.showModal();
    yield [dialog.open, dialog.returnValue];
    await stage.click('field');
    yield [dialog.open, dialog.returnValue];
  }),
  plainScenario('submits a form from outside it', ['button', 'click'], async function* (stage) {
    for (const attribute of ['', 'form="far"']) {
      await stage.mountPage(`<form id="far"></form>${stage.field(attribute)}`);
      await stage.click('field');
      yield stage.submits();
    }
  }),
  plainScenario(
    'works a popover or a dialog that it names',
    ['button', 'click'],
    async function* (stage) {
      for (const attributes of [
        'popovertarget="tip"',
        'popovertarget="tip" popovertargetaction="hide"',
        'commandfor="box" command="show-modal"',
      ]) {
        await stage.mountPage(
          `${stage.field(attributes)}<div popover id="tip" data-id="tip">Tip</div><dialog id="box" data-id="box"></dialog>`,
        );
        for (let clicks = 0; clicks < 2; clicks++) {
          await stage.click('field');
          yield idOf(stage.root.querySelector(':popover-open, :modal'));
        }
      }
    },
  ),
  plainScenario('takes a custom error', ['button'], async function* (stage) {
    const control = await stage.mount();
    for (const message of ['Not yet', '']) {
      control.setCustomValidity(message);
      control.click();
      yield [
        flagsOf(control),
        control.validationMessage,
        control.willValidate,
        control.checkValidity(),
        control.reportValidity(),
        stage.submits(),
      ];
    }
  }),
  scenario('sends only the button that was pressed last', ['button'], async function* (stage) {
    const control = await stage.mount(
      stage.field('value="1"') + stage.button('name="field" value="2"'),
    );
    for (const button of [control, stage.get('button'), control]) {
      button.click();
      yield [stage.submits(), stage.data()];
    }
  }),
  plainScenario('works a popover by click()', ['button'], async function* (stage) {
    const control = await stage.mountPage(
      `${stage.field('popovertarget="tip"')}<div popover id="tip"></div>`,
    );
    for (let clicks = 0; clicks < 2; clicks++) {
      control.click();
      yield stage.root.querySelector('#tip').matches(':popover-open');
    }
  }),
];
