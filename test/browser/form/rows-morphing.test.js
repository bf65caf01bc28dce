import { morphChildren } from '@hotwired/turbo';
import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import htmx from 'htmx4/dist/htmx.esm.js';
import { Idiomorph } from 'idiomorph';
import { defineForm } from 'tagwright/form';
import { idle, until } from '../support/time.js';
import { django, entries, partsOf, rails } from './server-markup.js';
import { click, part, typeInto } from './support.js';

const morphs = {
  idiomorph: (box, html) => Idiomorph.morph(box, html, { morphStyle: 'innerHTML' }),
  Turbo: (box, html) => morphChildren(box, new DOMParser().parseFromString(html, 'text/html').body),
  'htmx 4': (target, text) =>
    htmx.swap({ target, text, swap: 'innerMorph', sourceElement: target }),
};

const templated = `<x-field-array name="o[items]"><template>
  <input name="sku" id="sku"><x-input name="note"></x-input>
  <select name="size"><option>s<option>m</select><input type="checkbox" name="gift">
  <x-field-array name="tags"><template><input name="."></template></x-field-array>
  </template></x-field-array>`;

async function open(tag, content, attributes = '') {
  const wrap = (inner) => `<${tag} ${attributes}>${inner}</${tag}>`;
  const box = await fixture(`<div>${wrap(content)}</div>`);
  await idle();
  return { box, wrap, now: () => partsOf(box.firstElementChild) };
}

async function addRow(array, text) {
  part(array, 'add').scrollIntoView();
  await click(part(array, 'add'));
  await sendKeys({ type: text });
}

beforeEach(() => localStorage.clear());

for (const tag of ['x-form', 'form']) {
  for (const [name, morph] of Object.entries(morphs)) {
    describe(`A list in <${tag}> that ${name} morphs`, () => {
      it('keeps its rows if the markup has only a template', async () => {
        const { box, wrap, now } = await open(tag, templated);
        await addRow(now().array, 'bb');
        const before = entries(now().form);
        await morph(box, wrap(templated));
        await idle();
        expect(entries(now().form)).to.eql(before);
        await addRow(now().array, 'cc');
        expect(now().rows()).to.eql(['', 'bb', 'cc']);
      });

      const servers = { django, rails: (rows) => rails({ ...rows }) };
      for (const [server, markup] of Object.entries(servers)) {
        it(`starts again from the rows that ${server} sends`, async () => {
          const [a, b, c] = ['aa', 'bb', 'cc'].map((sku, at) => ({ id: at + 7, sku }));
          const { box, wrap, now } = await open(tag, markup([a, b]));
          await typeInto(box.querySelector('[name*=sku]'), 'edited');
          await click(part(now().array, 'move', 1));
          await addRow(now().array, 'dd');
          await click(part(now().array, 'remove'));
          for (const rows of [[b, c], [c, a, b], [a]]) {
            const fresh = await open(tag, markup(rows));
            const expected = entries(fresh.now().form);
            fresh.box.remove();
            await morph(box, wrap(markup(rows)));
            await idle();
            expect([entries(now().form), now().rows()]).to.eql([
              expected,
              rows.map(({ sku }) => sku),
            ]);
            expect(now().host.model?.isDirty ?? false).to.equal(false);
          }
          await addRow(now().array, 'ee');
          expect(now().rows()).to.eql(['aa', 'ee']);
          now().form.reset();
          await idle();
          expect(now().rows()).to.eql(['aa']);
        });
      }

      it('has the names and the disabled state of its groups again', async () => {
        const markup = `<x-fieldset name="a[b]"><input name="c" value="1"></x-fieldset>
          <x-fieldset name="d" disabled><input name="e" value="2"></x-fieldset>`;
        const { box, wrap } = await open(tag, markup);
        const sent = () => entries(box.firstChild.form ?? box.firstChild);
        await morph(box, wrap(markup));
        await idle();
        expect(sent()).to.eql(['a[b][c]=1']);
        await morph(box, wrap(markup.replace(' disabled', '')));
        await idle();
        expect(sent()).to.eql(['a[b][c]=1', 'd.e=2']);
      });
    });
  }

  const copies = {
    cloned: (box) => box.replaceChildren(box.firstChild.cloneNode(true)),
    serialised: (box) => (box.innerHTML = box.cloneNode(true).innerHTML),
  };
  for (const [name, copy] of Object.entries(copies)) {
    describe(`A list in <${tag}> that is ${name}`, () => {
      async function expectSame({ box, now }) {
        const before = [entries(now().form), now().host.values];
        copy(box);
        await idle();
        expect([entries(now().form), now().host.values]).to.eql(before);
      }

      it('keeps its rows and their values', async () => {
        const page = await open(tag, templated);
        await addRow(page.now().array, 'bb');
        for (const keys of [{ press: 'Tab' }, { type: 'n' }, { press: 'Tab' }, { type: 'm' }])
          await sendKeys(keys);
        await click(page.box.querySelector('[type=checkbox]'));
        await addRow(page.box.querySelector('x-field-array x-field-array'), 't');
        page.now().array.shadowRoot.querySelectorAll('[part=move]')[1].click();
        await idle();
        expect(entries(page.now().form)).to.include('o[items][0][note]=n');
        await expectSame(page);
        await addRow(page.now().array, 'cc');
        expect(page.now().rows()).to.eql(['bb', '', 'cc']);
      });

      it('keeps a removed row removed, and each id with its row', async () => {
        const page = await open(tag, django([7, 8].map((id) => ({ id, sku: `s${id}` }))));
        await click(part(page.now().array, 'remove'));
        await addRow(page.now().array, 'cc');
        await click(part(page.now().array, 'move', 2));
        await expectSame(page);
        await click(part(page.now().array, 'remove', 1));
        expect(entries(page.now().form)).to.include.members([
          'form-1-DELETE=true',
          'form-1-id=8',
          'form-2-sku=cc',
        ]);
      });

      it('stays empty, and keeps a name that is only brackets', async () => {
        const page = await open(
          tag,
          `${templated}<x-fieldset name="t"><input name="[]" value="v"></x-fieldset>`,
        );
        await click(part(page.now().array, 'remove'));
        await expectSame(page);
      });

      if (tag === 'form') return;

      it("keeps a definition's ids, and writes no password into the markup", async () => {
        const page = await open(
          tag,
          '<x-field-array name="a"><template><x-input name="sku"></x-input><input type="password" name="p"></template></x-field-array>',
        );
        const definition = defineForm({ a: [1, 2].map((id) => ({ id, sku: `s${id}`, p: '' })) });
        page.now().host.definition = definition;
        await idle();
        await click(part(page.now().array, 'remove'));
        await expectSame(page);
        page.now().host.definition = definition;
        await idle();
        expect(page.now().host.values).to.eql({ a: [{ id: 2, sku: 's2', p: '' }] });
        await typeInto(page.box.querySelector('[type=password]'), 'hunter2');
        expect(page.box.innerHTML).to.not.include('hunter2');
      });

      it('takes nothing from the draft of the rows that it started with', async () => {
        const markup = rails({ 0: { id: 7, sku: 'aa' }, 1: { id: 8, sku: 'bb' } });
        const page = await open(tag, markup, 'persist="rows"');
        await click(part(page.now().array, 'remove'));
        await until(() => localStorage.length);
        await expectSame(page);
      });
    });
  }
}
