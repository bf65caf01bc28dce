import { expect } from '@open-wc/testing';
import { defineForm } from 'tagwright/form';
import { computed, signal, state } from 'tagwright/signals';
import { useField, useForm, useSignalValue } from 'tagwright/vue';
import { effectScope, onUpdated, reactive, ref, watchSyncEffect } from 'vue';
import { click, settle, type } from '../components/support.js';
import { isCollected } from '../support/garbage.js';
import { cleanUp, defineTags, serverMarkup, show } from './support.js';

before(defineTags);
afterEach(cleanUp);

const person = defineForm(
  { name: '', email: '', tags: ['a'] },
  { validators: { name: 'required,min=2' } },
);

/** Whether anything still follows the signal. */
const isFollowed = (source) => source.subs !== undefined;

describe('useSignalValue', () => {
  it('renders a signal, and a function of signals and refs', async () => {
    const [count, factor] = [signal(1), ref(2)];
    const { container } = await show('{{ count }} {{ product }}', () => ({
      count: useSignalValue(count),
      product: useSignalValue(() => count.value * factor.value),
    }));
    count.value = 3;
    await settle();
    expect(container.textContent).to.equal('3 6');
    factor.value = 5;
    await settle();
    expect(container.textContent).to.equal('3 15');
  });

  it('follows the inside of a state and of the views of a form', async () => {
    const [cart, form] = [state({ lines: [{ qty: 1 }] }), person.create()];
    const { container } = await show(
      '{{ cart.lines[0].qty }} {{ values.tags }} {{ errors.name }}',
      () => ({
        cart: useSignalValue(() => cart),
        values: useSignalValue(() => form.values),
        errors: useSignalValue(() => form.errors),
      }),
    );
    cart.lines[0].qty = 2;
    form.setValues({ name: 'Ada' });
    form.setValue('tags.0', 'b');
    await settle();
    expect(container.textContent.replace(/\s/g, '')).to.equal('2["b"]');
  });

  it('stops with its scope', () => {
    const [count, seen, scope] = [signal(1), [], effectScope()];
    const value = scope.run(() => useSignalValue(count));
    const stopWatching = watchSyncEffect(() => seen.push(value.value));
    count.value = 2;
    expect(isFollowed(count)).to.equal(true);
    scope.stop();
    count.value = 3;
    stopWatching();
    expect([seen, isFollowed(count)]).to.eql([[1, 2], false]);
  });

  it('recovers after its function has thrown', () => {
    const text = signal('{');
    const value = useSignalValue(() => JSON.parse(text.value));
    expect(() => value.value).to.throw(SyntaxError);
    text.value = '1';
    expect(value.value).to.equal(1);
  });

  it('refuses anything else', () => {
    expect(() => useSignalValue(ref(1))).to.throw('takes a signal');
  });
});

describe('useForm and useField', () => {
  it('run a form with no x-form', async () => {
    const sent = [];
    const { find } = await show(
      `<form @submit.prevent="form.submit()">
        <input v-model="value" @blur="touched = true" /><output>{{ touched ? error : '' }}</output>
        <button>Send</button>
      </form>`,
      () => {
        const form = useForm(person, { onSubmit: ({ name }) => sent.push(name) });
        return { form, ...useField(form, 'name') };
      },
    );
    await click(find('input'));
    await type('A');
    expect(find('output').value).to.equal('');
    await click(find('button'));
    expect(find('output').value).to.include('2');
    await click(find('input'));
    await type('d');
    await click(find('button'));
    expect([sent, find('output').value]).to.eql([['Ad'], '']);
  });

  it('render only the component that reads what has changed', async () => {
    const renders = [];
    const Part = {
      props: ['form', 'path', 'show'],
      template: '<p>{{ shown }}</p>',
      setup(props) {
        onUpdated(() => renders.push(`${props.path}.${props.show}`));
        return { shown: useField(props.form, () => props.path)[props.show] };
      },
    };
    const { find } = await show(
      `<x-form :model="form"><x-input name="name" /><x-input name="email" /></x-form>
      <template v-for="path in ['name', 'email', 'tags']">
        <Part v-for="show in ['value', 'errors']" :form :path :show />
      </template>`,
      () => {
        onUpdated(() => renders.push('parent'));
        return { form: useForm(person) };
      },
      { components: { Part } },
    );
    await click(find('[name=email]'));
    await type('ab');
    expect(renders).to.eql(['email.value', 'email.value']);
  });

  it('follow a path that changes', () => {
    const [form, path] = [person.create(), ref('name')];
    const { value } = useField(form, path);
    value.value = 'Ada';
    expect(value.value).to.equal('Ada');
    path.value = 'email';
    expect(value.value).to.equal('');
  });

  it('refuse what is not a definition or a form', () => {
    expect(() => useForm({ name: '' })).to.throw('defineForm()');
    expect(() => useField(person, 'name')).to.throw('a form and a path');
  });

  for (const [where, render] of [
    ['an unmount', (...given) => show(...given).then(({ container }) => container.textContent)],
    ['a render on the server', serverMarkup],
  ]) {
    it(`let go of outside signals after ${where}`, async () => {
      const [taken, count] = [signal('Ada'), signal(7)];
      const definition = defineForm(
        { name: 'Ada' },
        { validators: { name: (name) => (name === taken.value ? 'Taken' : null) } },
      );
      let fields;
      const text = await render('{{ error }} {{ count }}', () => {
        const form = useForm(definition);
        fields = new WeakRef(form.root);
        return { count: useSignalValue(count), ...useField(form, 'name') };
      });
      cleanUp();
      expect(text).to.include('Taken 7');
      expect(isFollowed(count)).to.equal(false);
      expect([await isCollected(fields), isFollowed(taken)]).to.eql([true, false]);
    });
  }
});

describe("inside Vue's proxies", () => {
  it('signals still work', () => {
    const count = signal(1);
    const held = reactive({ count, double: computed(() => count.value * 2) });
    const double = useSignalValue(ref(held.double).value);
    held.count.value = 4;
    expect([held.count.peek(), double.value]).to.eql([4, 8]);
  });

  it('a state still works', () => {
    const held = ref(state({ list: [1] }));
    const total = computed(() => held.value.list.length);
    expect(total.value).to.equal(1);
    held.value.list.push(2);
    expect(total.value).to.equal(2);
  });

  it('a form, its fields and its lists still work', () => {
    const form = ref(ref(person).value.create());
    const held = reactive({ name: form.value.field('name'), tags: form.value.array('tags') });
    held.name.value = 'Ada';
    held.tags.append('b');
    expect(reactive(form.value.values)).to.eql({ name: 'Ada', email: '', tags: ['a', 'b'] });
    expect(reactive(held.tags.rows)[1].path).to.equal('tags.1');
  });
});
