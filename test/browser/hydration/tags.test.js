import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { open, orders, settle } from './support/page.js';
// Has the runner compile what the frames load, before any test's time starts to run.
import './support/scripts.js';

const inner = (host, selector = 'input, textarea') => host.shadowRoot.querySelector(selector);

/** Types over what a control holds. */
async function retype(control, text) {
  control.focus();
  control.select();
  await sendKeys(text ? { type: text } : { press: 'Backspace' });
}

async function click(element) {
  element.scrollIntoView({ block: 'nearest' });
  const frame = element.ownerDocument.defaultView.frameElement.getBoundingClientRect();
  const { left, top, width, height } = element.getBoundingClientRect();
  const position = [frame.left + left + width / 2, frame.top + top + height / 2].map(Math.round);
  await sendMouse({ type: 'click', position });
}

const notes = [
  { id: 1, text: 'One' },
  { id: 2, text: 'Two' },
];

for (const [order, start] of Object.entries(orders)) {
  describe(`tags ${order}`, () => {
    it('wait for their properties, at any depth, and come alive', async () => {
      const page = await open('notes', { notes });
      const list = page.find('note-list');
      const editor = inner(list, 'note-editor');
      await retype(inner(editor), 'Mine');
      await start(await page.loadScripts());
      expect(inner(editor, 'output').textContent).to.equal('Mine');
      await click(inner(list, 'button'));
      expect(inner(list, 'button').textContent).to.equal('1');
      expect(inner(editor, 'style')).to.equal(null);
      expect(getComputedStyle(inner(editor)).color).to.equal('rgb(1, 2, 3)');
      expect([...page.lost(), ...page.logged]).to.eql([]);
    });

    it('take what was entered in them as their value', async () => {
      const page = await open('controls');
      const tag = (id) => page.find(`#${id}`);
      const typed = {
        masked: '1234',
        area: 'Lines',
        number: '1,5',
        date: '1.2.2025',
        otp: '123',
        tags: 'new',
        combobox: 'Fig',
      };
      for (const [id, text] of Object.entries(typed)) await retype(inner(tag(id)), text);
      await click(inner(tag('checkbox')));
      await click(inner(tag('switch')));
      await click(tag('rating').shadowRoot.querySelectorAll('input')[3]);
      inner(tag('slider')).focus();
      await sendKeys({ press: 'End' });
      const transfer = new DataTransfer();
      transfer.items.add(new File([], 'a.txt'));
      inner(tag('file')).files = transfer.files;
      await retype(inner(tag('text')), 'Mine');
      await sendKeys({ press: 'ArrowLeft' });

      const heard = [];
      const onInput = ({ target }) => heard.push(target.value);
      await start(await page.loadScripts({ onInput }));
      const values = [...page.root.children].map(({ id, typedValue }) => [id, typedValue]);
      expect(JSON.parse(JSON.stringify(Object.fromEntries(values)))).to.deep.include({
        text: 'Mine',
        idle: 'Server',
        masked: '12-34',
        area: 'Lines',
        number: 1.5,
        date: '2025-02-01',
        otp: '123',
        checkbox: false,
        switch: true,
        slider: 100,
        rating: 4,
        tags: ['new'],
        combobox: 'Fig',
      });
      expect(tag('file').files[0].name).to.equal('a.txt');
      expect(tag('combobox').matches(':state(open)')).to.equal(false);
      expect(heard).to.eql(['Mine']);
      await sendKeys({ type: 'c' });
      expect(tag('text').value).to.equal('Mince');
      expect(page.logged).to.eql([]);
    });

    it('hydrate inside trustedHTML()', async () => {
      const page = await open('trustedTags');
      await retype(inner(page.find('x-input')), 'Eve');
      await start(await page.loadScripts());
      expect(page.find('x-input').value).to.equal('Eve');
      expect([...page.lost(), ...page.logged]).to.eql([]);
    });

    it('pass edits and focus on by name, where a template did not fit', async () => {
      const page = await open('changed');
      await retype(page.find('.nameless'), 'Unsure');
      await click(page.find('[value=m]'));
      await retype(page.find('[name=city]'), 'Oslo');
      await sendKeys({ press: 'ArrowLeft' });
      const heard = [];
      const onInput = ({ target }) => heard.push(target.value);
      await start(await page.loadScripts({ isNew: true, onInput }));
      expect(heard).to.eql(['Oslo']);
      expect(page.find('section [value=m]').checked).to.equal(true);
      expect(page.find('.nameless').value).to.equal('');
      await sendKeys({ type: 'l' });
      expect(page.find('[name=city]').value).to.equal('Osllo');
    });

    it('pass edits and focus on to the new rows of a list of fields', async () => {
      const page = await open('rows');
      await retype(page.find('[name="rows.1.a"]'), 'Tag');
      await retype(page.find('[name="rows.1.b"]'), 'Native');
      await start(await page.loadScripts());
      await sendKeys({ type: '!' });
      expect(page.find('x-form').values.rows).to.eql([
        { a: 'a0', b: 'b0' },
        { a: 'Tag', b: 'Native!' },
      ]);
      expect(page.logged).to.eql([]);
    });

    it("bring edits to their form's model, which can still be reset", async () => {
      const page = await open('form');
      const initial = { name: 'Ada', city: 'Rome', note: 'Old', zip: '1', terms: true };
      await fillIn(page);
      await start(await page.loadScripts());
      const form = page.find('x-form');
      expect(form.values).to.eql(entered);
      expect(form.model.isDirty).to.equal(true);
      await sendKeys({ type: '!' });
      expect(form.values.name).to.equal('Eve!');
      form.reset();
      await settle();
      expect(form.values).to.eql(initial);
      expect(page.logged).to.eql([]);
    });
  });
}

const entered = { name: 'Eve', city: '', note: '', zip: '22', terms: false };

async function fillIn({ find }) {
  /** What the user sees of a tag before its scripts come. */
  const shown = (name) => find(`input[name=${name}]`) ?? inner(find(`[name=${name}]`));
  await click(shown('terms'));
  for (const name of ['city', 'note', 'zip', 'name']) await retype(shown(name), entered[name]);
}

describe('edits reach the model', () => {
  it('when they were made between the definitions and hydrate()', async () => {
    const page = await open('form');
    const { define, hydrate } = await page.loadScripts();
    define();
    await fillIn(page);
    hydrate();
    await settle();
    expect(page.find('x-form').values).to.eql(entered);
  });

  it('when the form is defined long after its controls', async () => {
    const page = await open('form');
    await fillIn(page);
    (await page.loadScripts()).hydrate();
    for (const name of ['input', 'checkbox', 'form']) {
      await page.load(`/components/${name}/index.ts`);
      await settle();
    }
    expect(page.find('x-form').values).to.eql(entered);
  });
});

it('a tag that is rendered afresh gets the text and the caret of the one that it replaces', async () => {
  const page = await open('changed');
  await retype(inner(page.find('x-input')), 'Mine');
  await sendKeys({ press: 'ArrowLeft' });
  await orders['defined before hydrate()'](await page.loadScripts({ isNew: true }));
  await sendKeys({ type: 'c' });
  expect(page.find('section x-input').value).to.equal('Mince');
});

it('tags hydrate when they were defined just before tagwright/hydrate was imported', async () => {
  const page = await open('form');
  await fillIn(page);
  const { hydrate, pages } = await page.load('./tags-first.js');
  hydrate(pages.form(), page.root);
  await settle();
  expect(page.find('x-form').values).to.eql(entered);
  expect(page.find('[slot=x-native]')).to.equal(null);
  expect(page.logged).to.eql([]);
});

it('a tag that is defined before the tag around it waits for that one', async () => {
  const page = await open('notes', { notes });
  const editor = inner(page.find('note-list'), 'note-editor');
  (await page.loadScripts()).hydrate();
  const { defineOwnTags } = await page.load('./own-tags.js');
  defineOwnTags(['note-editor']);
  await retype(inner(editor), 'Mine');
  expect(editor.hasUpdated).to.equal(false);
  defineOwnTags(['note-list']);
  await editor.updateComplete;
  await settle();
  expect(editor.note).to.eql({ id: 1, text: 'Mine' });
  expect([...page.lost(), ...page.logged]).to.eql([]);
});

it('a tag with no bindings hydrates by itself, without hydrate()', async () => {
  const page = await open('markup', '<x-input label="Name" value="Ada"></x-input>');
  await retype(inner(page.find('x-input')), 'Eve');
  (await page.loadScripts()).define();
  await settle();
  expect(page.find('x-input').value).to.equal('Eve');
  expect([...page.lost(), ...page.logged]).to.eql([]);
});
