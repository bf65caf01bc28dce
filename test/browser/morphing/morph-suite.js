import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { until } from '../support/time.js';
import { cases, controls, describeTree, entriesOf, reworded, sending, settle } from './support.js';

async function show(markup) {
  const root = await fixture('<div></div>');
  root.innerHTML = markup;
  await settle();
  return root;
}

/** `morph(root, markup)` morphs the children of `root`. With `keepsEdits` it does so as htmx 4 does. */
export function morphSuite(morph, { keepsEdits = false } = {}) {
  describe('after a morph, a tag is the same as a new one:', () => {
    for (const [name, markup] of Object.entries(cases)) {
      it(name, async () => {
        const root = await show(markup);
        const tag = root.firstElementChild;
        const first = await describeTree(root);
        await morph(root, markup);
        expect(await describeTree(root)).to.eql(first);
        await morph(root, reworded(markup));
        const morphed = await describeTree(root);
        expect(root.firstElementChild === tag).to.equal(true);
        root.innerHTML = reworded(markup);
        expect(morphed).to.eql(await describeTree(root));
      });
    }
  });

  describe('a morph treats the value as a native one:', () => {
    for (const { name, markup, edit, kind, values } of controls) {
      it(name, async () => {
        const [first, edited, other] = values;
        const formOf = (value) => `<x-form>${markup(value)}</x-form>`;
        const root = await show(formOf(other));
        const host = root.firstElementChild;
        const control = host.firstElementChild;
        const sentAfter = async (value) => {
          document.activeElement.blur();
          await morph(root, formOf(value));
          await settle();
          return entriesOf(host.form);
        };
        expect(await sentAfter(first)).to.equal(sending(first));

        await edit(control);
        expect(entriesOf(host.form)).to.equal(sending(edited));
        expect(await sentAfter(first)).to.equal(sending(keepsEdits ? edited : first));

        if (!keepsEdits) await edit(control);
        expect(entriesOf(host.form)).to.equal(sending(edited));
        const kept = { text: other, choice: other, box: edited, boxes: 'q a=r' }[kind];
        expect(await sentAfter(other)).to.equal(sending(keepsEdits ? kept : other));
        expect(host.firstElementChild === control).to.equal(true);
        const fresh = await show(formOf(other));
        if (!keepsEdits) expect(host.model.values).to.eql(fresh.firstElementChild.model.values);
        if (!keepsEdits && !control.querySelector('input, select'))
          expect(host.model.isDirty).to.equal(false);
        host.reset();
        expect(entriesOf(host.form)).to.equal(sending(other));
      });
    }

    it('a password, a code and a file, with and without focus', async () => {
      const markup = (x) =>
        `<${x}input name="a" type="password">${x && '</x-input>'}` +
        (x
          ? '<x-otp name="b"></x-otp><x-file name="c"></x-file>'
          : '<input name="b"><input name="c" type="file">');
      const sent = [];
      for (const x of ['', 'x-']) {
        const root = await show(`<form>${markup(x)}</form>`);
        const [password, code, file] = root.firstElementChild.children;
        const transfer = new DataTransfer();
        transfer.items.add(new File([''], 'a.txt'));
        file.files = transfer.files;
        for (const control of [password, code]) {
          control.focus();
          await sendKeys({ type: '12' });
        }
        await morph(root, `<form>${markup(x)}</form>`);
        await settle();
        sent.push(entriesOf(root.firstElementChild));
      }
      expect(sent[1]).to.equal(sent[0]);
    });
  });

  it('a form that was morphed shows the new error, refuses, and then submits once', async () => {
    const markup = (error) =>
      `<x-form><x-input name="a" required error="${error}"></x-input><x-button name="do" value="it">Go</x-button></x-form>`;
    const root = await show(markup(''));
    const submits = [];
    root.addEventListener('x-submit', ({ detail }) => submits.push([...detail.formData].join()));
    const input = root.querySelector('x-input');
    await controls[0].edit(input);
    await morph(root, markup('Taken'));
    await settle();
    expect(input.shadowRoot.querySelector('[part~=error]').textContent).to.contain('Taken');
    input.select();
    for (const press of ['Backspace', 'Enter']) await sendKeys({ press });
    // Beside htmx or Turbo, the first submit waits for the code that serves them.
    await until(
      () => input.matches(':state(user-invalid)') && input.closest('x-form').model.submitCount,
    );
    for (const press of ['z', 'Enter']) await sendKeys({ press });
    await until(() => submits.length);
    expect(submits).to.eql(['a,z,do,it']);
  });

  it('a new field does not inherit the edit of the one whose place it takes', async () => {
    const field = (name, id = '') => `<x-input name="${name}" ${id && `id="${id}"`}></x-input>`;
    for (const id of ['', 'a']) {
      const root = await show(`<form>${field('a', id)}</form>`);
      await controls[0].edit(root.querySelector('x-input'));
      await morph(root, `<form>${field('new')}${field('a', id)}</form>`);
      await settle();
      expect(entriesOf(root.firstElementChild)).to.equal(`new= a=${keepsEdits && id ? 'q' : ''}`);
    }
  });

  it('what was opened follows the markup, and tabs and steps stay where they are', async () => {
    const markup = ['x-details', 'x-menu', 'x-dialog', 'x-steps'].map((tag) => cases[tag]).join('');
    const tabs = cases['x-tabs'].replace(/(?<=<x-tabs>).*(?=<.x-tabs>)/, '$&$&');
    const root = await show(markup + tabs);
    const [details, menu, dialog, steps, tabSet] = root.children;
    details.open = menu.open = dialog.open = true;
    steps.current = 1;
    tabSet.value = '1';
    await settle();
    await morph(root, markup.replace('<x-details', '$& open') + tabs);
    await settle();
    expect([details.open, menu.open, dialog.open, steps.current, tabSet.value]).to.eql([
      true,
      false,
      false,
      1,
      '1',
    ]);
    await until(() => !dialog.shadowRoot.querySelector('dialog').open);
  });

  it('a list that has been open keeps its roles', async () => {
    const markup = cases['x-select'];
    const root = await show(markup);
    root.firstElementChild.focus();
    await sendKeys({ press: ' ' });
    await settle();
    await morph(root, markup);
    await settle();
    const option = root.querySelector('x-option');
    expect([option.role, option.ariaSelected]).to.eql(['option', 'true']);
  });
}
