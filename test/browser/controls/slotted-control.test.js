import { expect, fixture } from '@open-wc/testing';
import './kinds.js';
import { accessibleNodes, click, settle, type } from './suite/page.js';

for (const tag of ['input', 'textarea']) {
  describe(`a native <${tag}> inside <x-${tag}>`, () => {
    async function mount(outer, inner = '') {
      const form = await fixture(
        `<form><label for="it">Label</label><x-${tag} id="it" ${outer}><${tag} ${inner}></${tag}></x-${tag}></form>`,
      );
      await settle();
      return { form, host: form.lastChild, native: form.querySelector(tag) };
    }

    it('is the only control, and is sent once whichever of the two has the name', async () => {
      for (const names of [
        ['name="a"', ''],
        ['', 'name="a"'],
        ['name="a"', 'name="a"'],
      ]) {
        const { form, host } = await mount(...names);
        host.focus();
        await type('hi');
        expect([host.value, [...new FormData(form)]]).to.eql(['hi', [['a', 'hi']]]);
        expect(host.shadowRoot.querySelector(tag)).to.equal(null);
      }
    });

    it("takes the host's value, rules, label and hint", async () => {
      const { form, host, native } = await mount('rules="min=3" hint="Help"');
      host.value = 'ab';
      expect([native.value, form.checkValidity()]).to.eql(['ab', false]);
      await click(form.firstChild);
      const focused = (await accessibleNodes()).findLast((node) => node.focused);
      expect(focused).to.include({ role: 'textbox', name: 'Label', description: 'Help' });
    });

    it('is judged again as soon as a script sets it', async () => {
      const { form, native } = await mount('name="a" required');
      expect(form.checkValidity()).to.equal(false);
      native.value = 'filled';
      expect([form.checkValidity(), new FormData(form).get('a')]).to.eql([true, 'filled']);
    });

    it('is still the control in the <div> that Rails puts round a field with errors', async () => {
      const form = await fixture(
        `<form><x-${tag}><div class="field_with_errors"><${tag} name="a"></${tag}></div></x-${tag}></form>`,
      );
      await settle();
      form.firstChild.focus();
      await type('hi');
      expect([form.firstChild.value, [...new FormData(form)]]).to.eql(['hi', [['a', 'hi']]]);
    });

    it("gives way to the tag's own control when it is removed", async () => {
      const { host, native } = await mount('required');
      native.remove();
      await settle();
      host.focus();
      await type('own');
      expect([host.value, host.validity.valid, native.value]).to.eql(['own', true, '']);
    });
  });
}
