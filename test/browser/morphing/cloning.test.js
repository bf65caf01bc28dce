import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { cases, controls, describeTree, entriesOf, sending, settle } from './support.js';

async function show(markup) {
  const root = await fixture(`<div><section>${markup}</section></div>`);
  await settle();
  return root;
}

/** As Turbo does: the page is cloned after it has left the document. */
async function putBackClone(root) {
  const page = root.firstElementChild;
  page.remove();
  await settle();
  const clone = page.cloneNode(true);
  // A browser leaves out the choice of a native select.
  const selects = clone.querySelectorAll('select');
  page.querySelectorAll('select').forEach(({ value }, at) => {
    for (const option of selects[at].options) option.selected = option.value === value;
  });
  root.append(clone);
  await settle();
}

const formIn = (root) => root.querySelector('x-form')?.form ?? root.querySelector('form');

describe('a copy of a tag is the same as the original:', () => {
  for (const [name, markup] of Object.entries(cases)) {
    it(name, async () => {
      const root = await show(markup);
      const original = await describeTree(root);
      await putBackClone(root);
      expect(await describeTree(root)).to.eql(original);
      root.innerHTML = String(root.innerHTML);
      expect(await describeTree(root)).to.eql(original);
    });
  }
});

for (const tag of ['form', 'x-form']) {
  describe(`in a cloned <${tag}>, a control has what was entered, and its default:`, () => {
    for (const { name, markup, edit, values } of controls) {
      it(name, async () => {
        const root = await show(`<${tag} method="post">${markup(values[0])}</${tag}>`);
        await edit(root.querySelector(tag).firstElementChild);
        await putBackClone(root);
        await putBackClone(root);
        expect(entriesOf(formIn(root))).to.equal(sending(values[1]));
        root.querySelector(tag).reset();
        expect(entriesOf(formIn(root))).to.equal(sending(values[0]));
        await settle();
        expect(root.innerHTML).not.to.contain('x-edited');
      });
    }
  });
}

describe('a clone', () => {
  it('of a form that was in use still validates', async () => {
    const root = await show('<x-form><form><x-input name="a" required></x-input></form></x-form>');
    formIn(root);
    await putBackClone(root);
    const heard = [];
    for (const type of ['x-submit', 'x-invalid'])
      root.addEventListener(type, () => heard.push(type));
    root.querySelector('x-form').requestSubmit();
    expect(heard).to.eql(['x-invalid']);
  });

  it('of a disabled tag enables its native controls again, but for those disabled themselves', async () => {
    const root = await show(`<x-fieldset disabled><input><input disabled></x-fieldset>
      <x-input disabled><input></x-input><x-input disabled><input disabled></x-input>`);
    await putBackClone(root);
    for (const tag of root.firstElementChild.children) tag.disabled = false;
    await settle();
    const inputs = [...root.querySelectorAll('input')];
    expect(inputs.map(({ disabled }) => disabled)).to.eql([false, true, false, true]);
  });

  it('has files and values that a script set, as they were when it was made', async () => {
    const root = await show(
      '<form><x-input name="a" autocomplete="off"></x-input><x-file name="b"></x-file></form>',
    );
    const [input, file] = formIn(root).children;
    const transfer = new DataTransfer();
    transfer.items.add(new File([''], 'a.txt'));
    file.files = transfer.files;
    input.value = 'then';
    const clone = root.firstElementChild.cloneNode(true);
    input.value = 'now';
    root.replaceChildren(clone);
    expect(entriesOf(formIn(root))).to.equal('a=then b=a.txt');
  });

  it('has no password or code, and the markup has no value at all', async () => {
    const root = await show(
      '<form><x-input name="a" type="password"></x-input><x-otp name="b"></x-otp><x-input name="c"></x-input></form>',
    );
    for (const control of formIn(root).children) {
      control.focus();
      await sendKeys({ type: '98765' });
    }
    expect(root.innerHTML).not.to.contain('98765');
    await putBackClone(root);
    expect(entriesOf(formIn(root))).to.equal('a= b= c=98765');
    root.innerHTML = String(root.innerHTML);
    expect(entriesOf(formIn(root))).to.equal('a= b= c=');
  });
});
