import { expect } from '@open-wc/testing';
import { compilerOptions } from 'tagwright/vue';
import { computed, ref } from 'vue';
import { click, compose, part, press, settle, type } from '../components/support.js';
import { controls } from './controls.js';
import { cleanUp, compile, defineTags, show, takeComplaints } from './support.js';

before(defineTags);
afterEach(cleanUp);

const textOf = (control) => control.shadowRoot.querySelector('input').value;

async function expectBothWays({ tag, edit, values: [first, edited, assigned] }, page) {
  const control = page.find(tag);
  expect(control.typedValue).to.eql(first);
  await edit(control);
  expect(page.state.model).to.eql(edited);
  await page.set({ model: assigned });
  expect(control.typedValue).to.eql(assigned);
}

for (const control of controls) {
  const { tag, edit, values } = control;

  describe(`v-model on ${control.title}`, () => {
    it('works both ways', async () => {
      await expectBothWays(control, await show(control.markup(), { model: values[0] }));
    });

    for (const form of ['form', 'x-form']) {
      it(`returns to its first value when its ${form} is reset`, async () => {
        const { find, state } = await show(
          `<${form}>${control.markup()}<button type="reset">Reset</button></${form}>`,
          { model: values[0] },
        );
        for (const reset of [() => click(find('button')), () => find(form).reset()]) {
          await edit(find(tag));
          expect(state.model).to.eql(values[1]);
          await reset();
          await settle();
          expect([state.model, find(tag).typedValue]).to.eql([values[0], values[0]]);
        }
      });
    }

    if (control.plain === undefined) return;
    it('works both ways with no help', async () => {
      const options = { isCustomElement: (name) => name.startsWith('x-') };
      const page = await show(control.markup(control.plain), { model: values[0] }, { options });
      await expectBothWays(control, page);
    });
  });
}

describe('v-model on checkboxes', () => {
  const boxes = (more = '') =>
    `<x-checkbox v-for="id in [1, 2]" :value="id" v-model="model" ${more}>{{ id }}</x-checkbox>`;
  const ticks = ({ findAll }) => findAll('x-checkbox').map(({ checked }) => checked);
  const toggle = (box) => click(part(box, 'control'));

  it('keeps an array of the bound values, and follows a push', async () => {
    const page = await show(boxes(), { model: [2] });
    expect(ticks(page)).to.eql([false, true]);
    for (const box of page.findAll('x-checkbox')) await toggle(box);
    expect(page.state.model).to.eql([1]);
    page.state.model.push(2);
    await settle();
    expect(ticks(page)).to.eql([true, true]);
  });

  it('keeps a Set', async () => {
    const page = await show(boxes(), { model: new Set([2]) });
    await toggle(page.find('x-checkbox'));
    expect(page.state.model).to.be.instanceOf(Set);
    expect([...page.state.model]).to.eql([2, 1]);
  });

  it('resets several that share an array', async () => {
    const page = await show(`<form>${boxes()}<input type="reset" /></form>`, { model: [2] });
    for (const box of page.findAll('x-checkbox')) await toggle(box);
    await click(page.find('input'));
    await settle();
    expect([page.state.model, ticks(page)]).to.eql([[2], [false, true]]);
  });

  it('takes true-value and false-value', async () => {
    const { find, state } = await show(
      '<x-switch v-model="model" true-value="yes" :false-value="0">On</x-switch>',
      { model: 'yes' },
    );
    await toggle(find('x-switch'));
    expect(state.model).to.equal(0);
    await toggle(find('x-switch'));
    expect(state.model).to.equal('yes');
  });

  it('needs only type="checkbox" with no help', async () => {
    const page = await show(
      `${boxes('type="checkbox"')}<x-switch type="checkbox" v-model="isOn">On</x-switch>`,
      { model: ['2'], isOn: true },
      { options: { isCustomElement: (name) => name.startsWith('x-') } },
    );
    expect([ticks(page), page.find('x-switch').checked]).to.eql([[false, true], true]);
    await toggle(page.find('x-checkbox'));
    await toggle(page.find('x-switch'));
    expect([page.state.model, page.state.isOn]).to.eql([['2', '1'], false]);
  });
});

describe('v-model while typing', () => {
  for (const [markup, text] of [
    ['<x-number v-model="model" />', '-'],
    ['<x-number v-model="model" />', '1.'],
    ['<x-number v-model="model" />', '1.50'],
    ['<x-input type="number" v-model="model" />', '1e'],
    ['<x-input v-model.number="model" />', '01.0'],
    ['<x-input v-model.lazy="model" />', 'Ad'],
    ['<x-input v-model.trim="model" />', 'Ada '],
    ['<x-date v-model="model" />', '3/'],
    ['<x-tag-input v-model="model" />', 'ki'],
    ['<x-combobox v-model="model"><x-option>kiwi</x-option></x-combobox>', 'ki'],
  ]) {
    it(`leaves "${text}" in ${markup} through a render`, async () => {
      const page = await show(`${markup}{{ renders }}`, { model: null, renders: 0 });
      const control = page.container.firstElementChild;
      control.focus();
      await type(text);
      await page.set({ renders: 1 });
      expect(textOf(control)).to.equal(text);
    });
  }

  it('keeps an unreadable date after the field is left', async () => {
    const page = await show('<x-date v-model="model" />{{ renders }}', {
      model: '2030-01-02',
      renders: 0,
    });
    page.find('x-date').focus();
    await press('Control+a');
    await type('2/31/2030');
    page.find('x-date').blur();
    await page.set({ renders: 1 });
    expect([page.state.model, textOf(page.find('x-date'))]).to.eql(['', '2/31/2030']);
  });

  it('does not count a half-typed tag', async () => {
    const page = await show('<x-tag-input v-model="model" />', { model: ['fig'] });
    page.find('x-tag-input').focus();
    await type('ki');
    expect(page.state.model).to.eql(['fig']);
  });

  it('waits for an input method to finish', async () => {
    const seen = [];
    const model = ref('');
    const { find } = await show('<x-input v-model="logged" />', () => ({
      logged: computed({ get: () => model.value, set: (text) => seen.push((model.value = text)) }),
    }));
    find('x-input').focus();
    await compose('に', 'にほ', '日本');
    expect([seen, textOf(find('x-input'))]).to.eql([['日本'], '日本']);
  });

  it('applies .lazy and .trim when the field is left', async () => {
    const { find, state } = await show('<x-input v-model.lazy.trim="model" /><input />', {
      model: '',
    });
    find('x-input').focus();
    await type(' Ada ');
    expect(state.model).to.equal('');
    await press('Tab');
    expect([state.model, textOf(find('x-input'))]).to.eql(['Ada', 'Ada']);
  });

  it('keeps the caret, and has the new model ready for @input', async () => {
    const { find, state } = await show('<x-input v-model="model" @input="seen = model" />', {
      model: 'ad',
      seen: '',
    });
    find('x-input').focus();
    await press('End', 'ArrowLeft');
    await type('bc');
    expect([state.model, state.seen]).to.eql(['abcd', 'abcd']);
  });

  it('shows what a setter makes of an edit', async () => {
    const text = ref('');
    const { find } = await show('<x-input v-model="model" />', () => ({
      model: computed({ get: () => text.value, set: (next) => (text.value = next.toUpperCase()) }),
    }));
    find('x-input').focus();
    await type('ada');
    expect(textOf(find('x-input'))).to.equal('ADA');
  });
});

describe('v-model and options', () => {
  it('gives back the number that an option is bound to', async () => {
    const { find, state } = await show(
      '<x-radio-group v-model="model"><x-radio v-for="id in 2" :value="id">{{ id }}</x-radio></x-radio-group>',
      { model: 1 },
    );
    find('x-radio-group').focus();
    await press('ArrowDown');
    expect(state.model).to.equal(2);
  });

  for (const [tag, item, model] of [
    ['x-select', 'x-option', 'b'],
    ['x-combobox', 'x-option', 'b'],
    ['x-radio-group', 'x-radio', 'b'],
    ['x-checkbox-group', 'x-checkbox', ['b']],
  ]) {
    it(`keeps the model of ${tag} until its option arrives`, async () => {
      const page = await show(
        `<${tag} v-model="model"><${item} v-for="id in ids" :key="id" :value="id">{{ id }}</${item}></${tag}>`,
        { model, ids: [] },
      );
      await page.set({ ids: ['a', 'b'] });
      expect([page.state.model, page.find(tag).typedValue]).to.eql([model, model]);
    });
  }
});

describe('v-model and a reset', () => {
  async function edited(attributes = '') {
    const page = await show(`<form ${attributes}><x-input v-model="model" /></form>`, {
      model: 'Ada',
    });
    await page.set({ model: 'Bo' });
    return page;
  }

  it('ignores one that is cancelled', async () => {
    const { find, state } = await edited('@reset.prevent');
    find('form').reset();
    await settle();
    expect([state.model, find('x-input').value]).to.eql(['Bo', 'Bo']);
  });

  it('lets a value assigned straight afterwards stand', async () => {
    const { find, state, set } = await edited();
    find('form').reset();
    await set({ model: 'Cy' });
    expect([state.model, find('x-input').value]).to.eql(['Cy', 'Cy']);
  });

  it('keeps a password out of the markup', async () => {
    const { find } = await show('<x-input type="password" v-model="model" />', { model: 'secret' });
    expect([find('x-input').value, find('x-input').getAttribute('value')]).to.eql(['secret', null]);
  });

  it('returns to a value attribute, if there is one', async () => {
    const { find, state } = await show('<form><x-input v-model="model" value="" /></form>', {
      model: 'Ada',
    });
    find('form').reset();
    await settle();
    expect(state.model).to.equal('');
  });
});

describe('v-model on other tags', () => {
  for (const markup of [
    '<x-dialog label="Help" v-model:open="model">Text</x-dialog>',
    '<x-drawer label="Help" v-model:open="model">Text</x-drawer>',
    '<x-popover label="Help" v-model:open="model"><button slot="trigger">Help</button>Text</x-popover>',
    '<x-menu v-model:open="model"><button slot="trigger">Edit</button><x-menu-item>Cut</x-menu-item></x-menu>',
  ]) {
    it(`opens ${markup.split(' ')[0]}>, hears Escape, and opens it again`, async () => {
      const page = await show(markup, { model: false });
      const overlay = page.container.firstElementChild;
      for (let round = 0; round < 2; round++) {
        expect(overlay.open).to.equal(false);
        await page.set({ model: true });
        expect(overlay.open).to.equal(true);
        await press('Escape');
        expect(page.state.model).to.equal(false);
      }
    });
  }

  it('follows tabs, and not the controls in them', async () => {
    const { find, findAll, state } = await show(
      `<x-tabs v-model="model">
        <x-tab slot="tab" value="a">A</x-tab><x-tab slot="tab" value="b">B</x-tab>
        <x-tab-panel value="a">One</x-tab-panel><x-tab-panel value="b"><x-input /></x-tab-panel>
      </x-tabs>`,
      { model: 'b' },
    );
    await click(find('x-input'));
    await type('hi');
    expect(state.model).to.equal('b');
    await click(findAll('x-tab')[0]);
    expect(state.model).to.equal('a');
  });

  it("follows x-details and a tree's selection", async () => {
    const { find, state } = await show(
      `<x-details label="More" v-model:open="isOpen">Text</x-details>
      <x-tree label="Files" selection="multiple" v-model:values="files">
        <x-tree-item value="a" label="A" /><x-tree-item value="b" label="B" />
      </x-tree>`,
      { isOpen: false, files: ['b'] },
    );
    await click(find('x-details'));
    find('x-tree-item').focus();
    await press('Space');
    expect([state.isOpen, state.files]).to.eql([true, ['b', 'a']]);
  });

  it('follows a page number', async () => {
    const { find, state } = await show('<x-pagination :pages="9" v-model:page="model" />', {
      model: 4,
    });
    await click([...find('x-pagination').shadowRoot.querySelectorAll('button')].at(-1));
    expect(state.model).to.equal(5);
  });

  it('holds files', async () => {
    const file = new File(['text'], 'a.txt');
    const page = await show('<x-file multiple v-model="model" />', { model: [file] });
    expect([...page.find('x-file').files]).to.eql([file]);
    await click(page.find('x-file').shadowRoot.querySelector('[part~=remove]'));
    expect(page.state.model).to.eql([]);
  });

  it('leaves native controls to Vue', async () => {
    const { find, state } = await show(
      '<x-field label="Name"><input v-model="model" /></x-field>',
      {
        model: '',
      },
    );
    find('input').focus();
    await type('Ada');
    expect(state.model).to.equal('Ada');
  });
});

describe('a v-model that cannot work', () => {
  const failureOf = (promise) =>
    promise.then(
      () => 'no error',
      ({ message }) => message,
    );

  it("gets Vue's own error for what cannot be assigned to", async () => {
    expect(await failureOf(compile('<x-input v-model="a + b" />'))).to.include('member expression');
  });

  it('names the tag that has no value', async () => {
    const failure = await failureOf(show('<x-dialog v-model="model" />', { model: true }));
    expect(failure).to.include('<x-dialog> has no value for v-model');
    takeComplaints();
  });

  it('refuses an isTag that is no function', () => {
    expect(() => compilerOptions({ isTag: 'x-' })).to.throw('"isTag" must be a function');
  });
});
