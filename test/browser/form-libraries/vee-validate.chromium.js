import { expect } from '@open-wc/testing';
import { Field, useField, useFieldArray, useForm } from 'vee-validate';
import { click, errorOf, settle } from '../components/support.js';
import { until } from '../support/time.js';
import { controls } from '../vue/controls.js';
import { cleanUp, defineTags, show } from '../vue/support.js';

before(defineTags);
afterEach(cleanUp);

let form, sent;

async function showForm(content, initialValues, setup, validationSchema) {
  const template = `<form novalidate @submit="submit">${content}<button>Save</button></form>`;
  return show(template, () => {
    form = useForm({ initialValues, validationSchema });
    return { submit: form.handleSubmit((values) => (sent = values)), Field, ...setup() };
  });
}

async function save({ find }) {
  sent = undefined;
  await click(find('form > button'));
  await until(() => sent);
  return sent;
}

const pick = ({ value, handleBlur, errorMessage }) => ({ value, handleBlur, errorMessage });

const inField = (slot, content) =>
  `<component :is="Field" name="field" :rules="rule" v-slot="{ ${slot}, errorMessage }">${content}</component>`;

/** Each gives the template for a control, whose bindings replace its `v-model`, and the state. */
const recipes = {
  useField: [
    (bind) => bind('v-model="value" @blur="handleBlur"'),
    (rule) => pick(useField('field', rule)),
  ],
  defineField: [
    (bind) => bind('v-model="value" v-bind="attributes"', 'errors.field'),
    () => {
      const [value, attributes] = form.defineField('field');
      return { value, attributes, errors: form.errors };
    },
  ],
  '<Field> with typedValue': [
    (bind) =>
      inField(
        'value, setValue, handleBlur',
        bind(
          ':typed-value="value" @input="setValue($event.currentTarget.typedValue)" @blur="handleBlur"',
        ),
      ),
    (rule) => ({ rule }),
  ],
  '<Field> with v-bind': [(bind) => inField('field', bind('v-bind="field"')), (rule) => ({ rule })],
};

for (const [way, [template, setup]] of Object.entries(recipes)) {
  describe(`vee-validate's ${way}`, () => {
    // The library reads a list only from a native select, and a tick only if it is told of a checkbox.
    const fits = ({ title }) =>
      !/v-bind/.test(way) || !/multiple|range|checkbox|switch|rating/.test(title);

    for (const { title, tag, markup, values, edit } of controls.filter(fits)) {
      const [saved, edited, other] = values;
      const bind = (bindings, error = 'errorMessage') =>
        markup().replace('v-model="model"', `${bindings} :error="${error}" validate-on="manual"`);

      it(`drives ${title}`, async () => {
        let isRefused = false;
        const rule = (value) => !isRefused || `${value}` !== `${saved}` || 'Change it.';
        const schema = way === 'defineField' ? { field: rule } : undefined;
        const app = await showForm(template(bind), { field: saved }, () => setup(rule), schema);
        const element = app.find(tag);
        expect(element.typedValue).to.eql(saved);
        element.focus();
        app.find('form > button').focus();
        expect(form.isFieldTouched('field')).to.equal(true);
        expect(await save(app)).to.eql({ field: saved });

        isRefused = true;
        await click(app.find('form > button'));
        await until(() => errorOf(element) === 'Change it.');
        await edit(element);
        // As for a native input, `v-bind` validates when the edit is committed.
        if (/v-bind/.test(way)) element.blur();
        await until(() => errorOf(element) === '');
        expect(await save(app)).to.eql({ field: edited });

        isRefused = false;
        form.resetForm();
        await settle();
        expect(element.typedValue).to.eql(saved);
        form.setFieldValue('field', other);
        await settle();
        expect(element.typedValue).to.eql(other);
      });
    }
  });
}

describe('vee-validate', () => {
  it('ticks an x-checkbox through <Field type="checkbox">', async () => {
    const content = `<component :is="Field" name="field" type="checkbox" :value="true" :unchecked-value="false" v-slot="{ field }">
      <x-checkbox v-bind="field">Agree</x-checkbox></component>`;
    const app = await showForm(content, { field: true }, () => ({}));
    expect(app.find('x-checkbox').checked).to.equal(true);
    await click(app.find('x-checkbox'));
    expect(await save(app)).to.eql({ field: false });
  });

  it('shows a saved file, and hears of its removal', async () => {
    const field = new File(['a'], 'a.txt');
    const app = await showForm('<x-file v-model="value" />', { field }, () =>
      pick(useField('field')),
    );
    expect(app.find('x-file').files[0].name).to.equal('a.txt');
    await click(app.find('x-file').shadowRoot.querySelector('[part=remove]'));
    expect(await save(app)).to.eql({ field: null });
  });

  it('keeps values with their rows', async () => {
    let list;
    const content = '<x-input v-for="row in fields" :key="row.key" v-model="row.value" />';
    const app = await showForm(content, { rows: ['a', 'b'] }, () => (list = useFieldArray('rows')));
    list.push('c');
    list.swap(0, 2);
    list.remove(1);
    await settle();
    expect(app.findAll('x-input').map(({ value }) => value)).to.eql(['c', 'a']);
    expect(await save(app)).to.eql({ rows: ['c', 'a'] });
  });
});
