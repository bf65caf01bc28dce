import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { defineAll } from 'tagwright/elements';
import { idle } from '../support/time.js';
import { mount, mutations, show } from './patch-support.js';

defineAll();

async function typeInto(field, text) {
  field.focus();
  await sendKeys({ type: text });
  await idle();
}

const beginnings = {
  'that a patch made': (markup) => {
    const root = mount();
    show(root, markup);
    return root;
  },
  'that came with the page': mount,
};

for (const [origin, begin] of Object.entries(beginnings)) {
  describe(`patch and tags ${origin}`, () => {
    /** Starts with `page(1)`, lets `use` work it, and goes on to `page(2)`. */
    async function run(page, use) {
      const root = begin(page(1));
      await idle();
      await use?.(root.firstElementChild);
      await idle();
      const records = mutations(root, () => show(root, page(2)));
      await idle();
      const changes = records.map(({ type, attributeName }) => attributeName ?? type);
      return [root.firstElementChild, changes];
    }

    it('x-form keeps the form that it supplied', async () => {
      let form;
      const [host, changes] = await run(
        (n) => `<x-form><input name="a"><x-input name="b" label="${n}"></x-input></x-form>`,
        async (host) => {
          ({ form } = host);
          await typeInto(host.firstChild, 'x');
          await typeInto(host.children[1], 'y');
        },
      );
      expect(changes).to.deep.equal(['label']);
      expect(host.form).to.equal(form);
      expect([...new FormData(form).values()]).to.deep.equal(['x', 'y']);
      await sendKeys({ type: 'z' });
      expect(host.values).to.deep.equal({ a: 'x', b: 'yz' });
    });

    it('x-form keeps what it wrote on a form inside it', async () => {
      const [host, changes] = await run(
        (n) => `<x-form action="/a"><form><input name="a" required>${n}</form></x-form>`,
        (host) => host.form.requestSubmit(),
      );
      expect(changes).to.deep.equal(['characterData']);
      expect([host.form.noValidate, host.form[0].ariaInvalid]).to.deep.equal([true, 'true']);
    });

    it('x-field-array keeps its rows', async () => {
      const [host] = await run(
        (n) => `<x-form><x-field-array name="items" label="${n}">
          <template><x-input name="sku"></x-input></template>${n > 1 ? '<p>a</p>' : ''}
          </x-field-array></x-form>`,
        async (host) => {
          host.firstChild.shadowRoot.querySelector('[part=add]').click();
          await idle();
          await sendKeys({ type: 'x' });
        },
      );
      await sendKeys({ type: 'y' });
      expect(host.values).to.deep.equal({ items: [{ sku: '' }, { sku: 'xy' }] });
      expect(host.querySelectorAll('template, p')).to.have.length(2);
    });

    it('a group keeps the names that it gave', async () => {
      const [host] = await run(
        (n) =>
          `<x-form><x-fieldset name="home"><input name="city" title="${n}"></x-fieldset></x-form>`,
        (host) => typeInto(host.querySelector('input'), 'x'),
      );
      expect(host.values).to.deep.equal({ home: { city: 'x' } });
    });

    it('what the user opened stays open, and its trigger says so', async () => {
      const [host, changes] = await run(
        (n) => `<x-popover><button slot="trigger">a</button>${n}</x-popover>`,
        (host) => typeInto(host.firstChild, ' '),
      );
      expect(changes).to.deep.equal(['characterData']);
      expect([host.open, host.firstChild.ariaExpanded]).to.deep.equal([true, 'true']);
    });

    it('what the markup opened, the markup closes', async () => {
      const [host] = await run((n) => `<x-details ${n > 1 ? '' : 'open'}>a</x-details>`);
      expect(host.open).to.equal(false);
    });

    it('what the markup has seen open, it can close', async () => {
      const [host] = await run(
        (n) => (n > 1 ? '<x-details open="">a</x-details>' : '<x-details>a</x-details>'),
        (host) => (host.open = true),
      );
      show(host.parentNode, '<x-details>a</x-details>');
      expect(host.open).to.equal(false);
    });

    const items = (tag, flag, chosen) =>
      [...'abc'].map((v) => `<${tag} value="${v}" ${v === chosen ? flag : ''}>${v}</${tag}>`);
    const controls = (n) => {
      const chosen = n > 1 ? 'c' : 'a';
      return `<form>
        <x-input name="text" value="${chosen}"></x-input>
        <x-textarea name="area">${chosen}</x-textarea>
        <x-checkbox name="box" ${n > 1 ? 'checked' : ''}></x-checkbox>
        <x-select name="select">${items('x-option', 'selected', chosen).join('')}</x-select>
        <x-select name="valued" value="${chosen}">${items('x-option').join('')}</x-select>
        <x-radio-group name="radio">${items('x-radio', 'checked', chosen).join('')}</x-radio-group>
      </form>`;
    };
    const sent = (form) => [...new FormData(form).values()].join();

    it('untouched controls follow the markup', async () => {
      const [form] = await run(controls);
      expect(sent(form)).to.equal('c,c,on,c,c,c');
    });

    it('touched controls keep their values', async () => {
      const [form] = await run(controls, async ({ elements }) => {
        for (const field of [elements.text, elements.area]) {
          field.select();
          await typeInto(field, 'x');
        }
        await typeInto(elements.box, '  ');
        for (const select of [elements.select, elements.valued]) {
          await typeInto(select, 'b');
          await sendKeys({ press: 'Tab' });
        }
        await sendKeys({ press: 'ArrowDown' });
        await idle();
        expect(sent(elements.text.form)).to.equal('x,x,b,b,b');
      });
      expect(sent(form)).to.equal('x,x,b,b,b');
    });
  });
}
