import { expect } from '@open-wc/testing';
import { defineForm } from 'tagwright/form';
import { compilerOptions, tagwright, useField, useForm, useSignalValue } from 'tagwright/vue';
import { createApp, ref } from 'vue';
import { click, errorOf, press, settle, type } from '../components/support.js';
import { cleanUp, defineTags, show } from './support.js';

before(defineTags);
afterEach(cleanUp);

describe('x-form in a template', () => {
  it('takes in and lets go of a control under v-if, and fires x-submit', async () => {
    const { find, state, set } = await show(
      `<x-form @x-submit="sent = $event.detail.values">
        <x-input name="name" value="Ada" />
        <x-input v-if="isFirm" name="firm" required />
        <x-button type="submit">Send</x-button>
      </x-form>`,
      { isFirm: false, sent: null },
    );
    await set({ isFirm: true });
    await click(find('x-button'));
    expect(state.sent).to.equal(null);
    expect(document.activeElement.name).to.equal('firm');
    await set({ isFirm: false });
    await click(find('x-button'));
    expect(state.sent).to.eql({ name: 'Ada' });
  });

  it('follows a v-for over a plain array when it is reversed', async () => {
    const { find, set } = await show(
      '<x-form><x-input v-for="(id, at) in ids" :key="id" :id :name="`rows.${at}`" /></x-form>',
      { ids: ['a', 'b', 'c'] },
    );
    for (const id of 'abc') {
      await click(find(`#${id}`));
      await type(id);
    }
    await set({ ids: ['c', 'b', 'a'] });
    expect(find('x-form').values).to.eql({ rows: ['c', 'b', 'a'] });
  });

  it("keeps each of a model's rows with its element, value and error", async () => {
    const order = defineForm(
      { items: [{ sku: 'aa' }, { sku: 'bb' }] },
      { validators: { 'items.*.sku': 'min=2' } },
    );
    const { find, findAll, state } = await show(
      '<x-form :model="form"><x-input v-for="row in rows" :key="row.key" :name="`${row.path}.sku`" /></x-form>',
      () => {
        const form = useForm(order);
        const items = form.array('items');
        return { form, items, rows: useSignalValue(() => items.rows) };
      },
    );
    const first = find('x-input');
    first.focus();
    await press('End', 'Backspace', 'Tab');
    state.items.append({ sku: 'cc' });
    state.items.move(0, 2);
    await settle();
    expect(findAll('x-input').indexOf(first)).to.equal(2);
    expect(findAll('x-input').map((input) => [input.value, errorOf(input) !== ''])).to.eql([
      ['bb', false],
      ['cc', false],
      ['a', true],
    ]);
    state.items.remove(1);
    await settle();
    expect(find('x-form').values).to.eql({ items: [{ sku: 'bb' }, { sku: 'a' }] });
  });

  it("resets to the model's initial values after its controls have come and gone", async () => {
    const { find, state, set } = await show(
      `<x-form :model="form">
        <x-input v-if="isShown" name="note" />
        <x-number v-for="row in rows" :key="row.key" :name="row.path" />
      </x-form>`,
      () => {
        const form = useForm(defineForm({ note: '', counts: [1] }));
        const counts = form.array('counts');
        return { form, counts, isShown: ref(false), rows: useSignalValue(() => counts.rows) };
      },
    );
    state.form.setValue('note', 'Later');
    state.counts.append(1);
    await set({ isShown: true });
    state.counts.remove(0);
    await settle();
    find('x-form').reset();
    await settle();
    expect(state.form.getValue()).to.eql({ note: '', counts: [1] });
    expect(find('x-number').value).to.equal('1');
  });

  it("does not fight a model over a field's ref that is in v-model too", async () => {
    const { find, state } = await show(
      '<x-form :model="form"><x-input name="name" v-model="value" /></x-form>',
      () => {
        const form = useForm(defineForm({ name: 'Ada' }));
        return { form, value: useField(form, 'name').value };
      },
    );
    for (const initial of [{ name: 'Bo' }, undefined]) {
      find('x-input').focus();
      await type('x');
      state.form.reset(initial);
      await settle();
      expect([state.value, find('x-input').value]).to.eql(['Bo', 'Bo']);
    }
  });

  it('keeps values and v-model alive under KeepAlive', async () => {
    const name = ref('');
    const Page = {
      template: '<x-form><x-input name="a" /><x-input name="b" v-model="name" /></x-form>',
      setup: () => ({ name }),
    };
    const { find, set } = await show(
      '<KeepAlive><Page v-if="isShown" /></KeepAlive>',
      { isShown: true },
      { components: { Page } },
    );
    await click(find('[name=a]'));
    await type('kept');
    await set({ isShown: false });
    name.value = 'Ad';
    await set({ isShown: true });
    await click(find('[name=b]'));
    await type('a');
    expect([find('x-form').values, name.value]).to.eql([{ a: 'kept', b: 'Ada' }, 'Ada']);
    find('x-form').reset();
    await settle();
    expect(name.value).to.equal('');
  });
});

describe('bindings', () => {
  it('sets objects and functions as properties, and follows them', async () => {
    const { find, set } = await show('<x-table label="Food" :columns :rows />', {
      columns: [{ key: 'id', label: 'Name' }],
      rows: [{ id: 'Fig' }],
    });
    await set({ rows: [{ id: 'Kiwi' }] });
    expect(find('x-table').shadowRoot.textContent).to.include('Kiwi').and.not.include('Fig');
  });

  it('turns a flag off under each of its spellings', async () => {
    const { findAll, set } = await show(
      '<x-input :readonly="flag" /><x-input :read-only="flag" /><x-input :readOnly="flag" />',
      { flag: true },
    );
    const flags = () => findAll('x-input').map(({ readOnly }) => readOnly);
    expect(flags()).to.eql([true, true, true]);
    await set({ flag: false });
    expect(flags()).to.eql([false, false, false]);
  });

  it('keeps "false" where it is a value', async () => {
    const { find } = await show(
      '<x-input :spellcheck="false" :aria-busy="false" :data-a="false" />',
    );
    for (const name of ['spellcheck', 'aria-busy', 'data-a'])
      expect(find('x-input').getAttribute(name)).to.equal('false');
  });

  it('removes a global attribute whose binding becomes null', async () => {
    const { find, set } = await show('<x-input :title />', { title: 'Help' });
    await set({ title: null });
    expect(find('x-input').hasAttribute('title')).to.equal(false);
  });

  it('makes a static value and checked the defaults', async () => {
    const { find } = await show(
      '<form><x-input name="a" value="Ada" /><x-checkbox name="b" checked /></form>',
    );
    find('form').reset();
    expect(Object.fromEntries(new FormData(find('form')))).to.eql({ a: 'Ada', b: 'on' });
  });

  it('puts a bound value back at the next render', async () => {
    const { find } = await show('<x-input :value="\'Ada\'" @input="edits++" />{{ edits }}', {
      edits: 0,
    });
    await click(find('x-input'));
    await type('x');
    expect(find('x-input').value).to.equal('Ada');
  });

  it("lets a parent's attribute fall through over a component's own", async () => {
    const Name = { template: '<x-input :label="own" />', setup: () => ({ own: 'Own' }) };
    const { findAll } = await show('<Name /><Name label="Given" />', {}, { components: { Name } });
    expect(findAll('x-input').map(({ label }) => label)).to.eql(['Own', 'Given']);
  });

  it('fills slots by the slot attribute, also under v-if', async () => {
    const { find, set } = await show('<x-input><b v-if="hasHint" slot="hint">Help</b></x-input>', {
      hasHint: false,
    });
    await set({ hasHint: true });
    expect([find('b').assignedSlot.name, find('b').checkVisibility()]).to.eql(['hint', true]);
  });

  it('works in a template that is compiled in the browser', async () => {
    const container = document.createElement('div');
    const app = createApp({
      template: '<x-switch v-model="isOn" :disabled="!isOn" />',
      data: () => ({ isOn: true }),
    });
    app.config.compilerOptions = compilerOptions();
    const state = app.use(tagwright).mount(document.body.appendChild(container));
    await click(container.firstChild);
    expect([state.isOn, container.firstChild.disabled]).to.eql([false, true]);
    app.unmount();
    container.remove();
  });
});
