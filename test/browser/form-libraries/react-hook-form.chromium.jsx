import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { flushSync } from 'react-dom';
import { Controller, useFieldArray, useForm } from 'react-hook-form';
import { click, errorOf, find, named, press, rendered, show, type } from '../react/support.jsx';
import { needs } from '../support/browser.js';
import { until } from '../support/time.js';
import { controls, fruits, itemsOf } from './controls.jsx';
import React, { prepare } from './kit.js';

before(prepare);

let form, sent;

function Form({ saved, children, Wrapper = React.Fragment, ...options }) {
  form = useForm({ defaultValues: saved, ...options });
  // The library works out only what a render reads.
  void [form.formState.isDirty, form.formState.touchedFields];
  return (
    <Wrapper>
      <form noValidate onSubmit={form.handleSubmit((values) => (sent = values))}>
        {children(form)}
        <button id="save">Save</button>
      </form>
    </Wrapper>
  );
}

async function save() {
  sent = undefined;
  await click(find('#save'));
  await until(() => sent);
  await rendered();
  return sent;
}

async function act(action) {
  await flushSync(action);
  await rendered();
}

/** What `register` needs to be told for a value that is not text. */
function conversion(value) {
  if (typeof value === 'number') return { valueAsNumber: true };
  if (typeof value[0] === 'number')
    return { setValueAs: (pair) => `${pair}`.split(',').map(Number) };
}

const recipes = {
  register:
    ({ Control, values }, rules) =>
    ({ register, formState }) => {
      const field = register('field', { ...conversion(values[0]), ...rules });
      const error = formState.errors.field?.message;
      return <Control {...field} onInput={field.onChange} validate-on="manual" error={error} />;
    },
  Controller:
    ({ Control }, rules) =>
    ({ control }) => (
      <Controller
        control={control}
        name="field"
        rules={rules}
        render={({ field: { value, onChange, ...field }, fieldState }) => (
          <Control
            {...field}
            typedValue={value}
            onInput={({ currentTarget }) => onChange(currentTarget.typedValue)}
            validate-on="manual"
            error={fieldState.error?.message}
          />
        )}
      />
    ),
};

for (const [way, recipe] of Object.entries(recipes)) {
  describe(`react-hook-form's ${way}`, () => {
    for (const control of controls) {
      const [saved, edited, other] = control.values;

      it(`drives ${control.title}`, async () => {
        const app = (options) => (
          <Form saved={{ field: saved }} {...options}>
            {recipe(control)}
          </Form>
        );
        const update = await show(app());
        const element = named('field');
        expect(element.typedValue).to.eql(saved);

        element.focus();
        expect(await save()).to.eql({ field: saved });
        expect(form.formState.touchedFields).to.have.property('field');
        expect(form.formState.isDirty).to.equal(false);

        await act(() => control.edit(element));
        expect(form.getValues('field')).to.eql(edited);
        expect(await save()).to.eql({ field: edited });

        await act(() => form.setValue('field', other));
        expect(element.typedValue).to.eql(other);
        await act(() => form.reset({ field: edited }));
        expect(element.typedValue).to.eql(edited);
        await act(() => form.setValue('field', saved));
        await act(() => form.reset());
        expect(element.typedValue).to.eql(edited);
        expect(await save()).to.eql({ field: edited });

        await update(app({ disabled: true }));
        await until(() => element.matches(':disabled'));
        await update(app({ disabled: false }));
        await until(() => element.matches(':enabled'));
      });

      it(`shows its error on ${control.title}, and focuses it`, async () => {
        const validate = (value) => `${value}` !== `${saved}` || 'Change it.';
        await show(<Form saved={{ field: saved }}>{recipe(control, { validate })}</Form>);
        const element = named('field');
        await click(find('#save'));
        await until(() => errorOf(element) === 'Change it.' && element.matches(':focus-within'));
        await control.edit(element);
        await until(() => errorOf(element) === '');
      });
    }
  });
}

describe("react-hook-form's register, spread and nothing more", () => {
  for (const { title, Control, values, edit } of controls) {
    const field = ({ register }) => <Control {...register('field', conversion(values[0]))} />;

    it(`keeps the saved value of ${title} in an <x-form>`, async () => {
      await show(
        <Form saved={{ field: values[0] }} Wrapper="x-form">
          {field}
        </Form>,
      );
      expect(named('field').typedValue).to.eql(values[0]);
      expect(await save()).to.eql({ field: values[0] });
    });

    it(`reads ${title} with no saved value`, async () => {
      await show(<Form>{field}</Form>);
      await edit(named('field'));
      expect(await save()).to.eql({ field: named('field').typedValue });
    });
  }

  const selects = {
    'a placeholder': [{ placeholder: 'Choose' }, itemsOf('x-option')],
    'native options': [{}, itemsOf('option')],
    'a blank first option': [{}, itemsOf('x-option', ['', ...fruits])],
    'a group': [{}, <x-optgroup label="Fruit">{itemsOf('x-option')}</x-optgroup>],
    'a disabled first option': [
      {},
      [
        <x-option key="pear" disabled>
          pear
        </x-option>,
        ...itemsOf('x-option'),
      ],
    ],
    'a disabled group first': [
      {},
      <>
        <x-optgroup label="Gone" disabled>
          {itemsOf('x-option', ['pear'])}
        </x-optgroup>
        {itemsOf('x-option')}
      </>,
    ],
  };
  for (const [name, [props, options]] of Object.entries(selects)) {
    for (const isLate of [false, true]) {
      it(`keeps the saved value of a select with ${name}${isLate ? ', given later' : ''}`, async () => {
        const app = (children) => (
          <Form saved={{ field: 'kiwi' }}>
            {({ register }) => (
              <x-select {...props} {...register('field')}>
                {children}
              </x-select>
            )}
          </Form>
        );
        const update = await show(app(!isLate && options));
        await update(app(options));
        expect(named('field').value).to.equal('kiwi');
        named('field').focus();
        expect(await save()).to.eql({ field: 'kiwi' });
        expect(form.formState.isDirty).to.equal(false);
      });
    }
  }

  it('requires a choice in a select with a placeholder', async () => {
    await show(
      <Form>
        {({ register, formState }) => (
          <x-select
            placeholder="Choose"
            {...register('field', { required: 'Choose.' })}
            error={formState.errors.field?.message}
          >
            {itemsOf('x-option')}
          </x-select>
        )}
      </Form>,
    );
    await click(find('#save'));
    await until(() => errorOf(named('field')) === 'Choose.');
  });

  it('makes a list of checkboxes that share a name', async () => {
    const boxes = ({ register }) =>
      fruits.map((fruit) => (
        <x-checkbox key={fruit} value={fruit} {...register('field')}>
          {fruit}
        </x-checkbox>
      ));
    await show(<Form saved={{ field: ['kiwi'] }}>{boxes}</Form>);
    await click(named('field'));
    expect(await save()).to.eql({ field: ['fig', 'kiwi'] });
  });

  it('drives a native input inside a tag', async () => {
    const fields = ({ register }) => (
      <>
        <x-input label="A">
          <input {...register('a')} />
        </x-input>
        <x-field label="B">
          <input {...register('b')} />
        </x-field>
      </>
    );
    await show(<Form saved={{ a: 'one', b: 'two' }}>{fields}</Form>);
    expect([find('x-input').value, find('x-field').value]).to.eql(['one', 'two']);
    expect(await save()).to.eql({ a: 'one', b: 'two' });
  });

  it('reads the files of x-file, and empties it on a reset', async () => {
    await show(<Form>{({ register }) => <x-file {...register('field')} />}</Form>);
    needs('the file chooser');
    named('field').focus();
    await executeServerCommand('choose-files', {
      files: [{ name: 'a.txt', base64: 'YQ==' }],
      key: 'Space',
    });
    await until(() => named('field').files.length);
    expect((await save()).field[0].name).to.equal('a.txt');
    await act(() => form.reset());
    expect(named('field').files).to.have.length(0);
  });

  it('selects the text on setFocus', async () => {
    await show(
      <Form saved={{ field: 'Ada' }}>{({ register }) => <x-input {...register('field')} />}</Form>,
    );
    form.setFocus('field', { shouldSelect: true });
    await until(() => named('field').matches(':focus'));
    await type('Bo');
    await press('Enter');
    await until(() => sent?.field === 'Bo');
  });

  it('keeps values with their rows in a field array', async () => {
    let rows;
    function Rows({ control, register }) {
      rows = useFieldArray({ control, name: 'rows' });
      return rows.fields.map(({ id }, at) => (
        <div key={id}>
          <x-select {...register(`rows.${at}.one`)}>{itemsOf('x-option')}</x-select>
          <x-radio-group {...register(`rows.${at}.radio`)}>{itemsOf('x-radio')}</x-radio-group>
          <x-tag-input {...register(`rows.${at}.tags`)} />
        </div>
      ));
    }
    const row = (fruit) => ({ one: fruit, radio: fruit, tags: [fruit] });
    const shown = () =>
      [...document.querySelectorAll('[name^=rows]')].map(({ value }) => `${value}`[0]).join('');
    await show(
      <Form saved={{ rows: [row('kiwi'), row('lime')] }}>{(form) => <Rows {...form} />}</Form>,
    );
    await act(() => rows.append(row('fig')));
    await act(() => rows.swap(0, 2));
    await act(() => rows.remove(1));
    expect(shown()).to.equal('fffkkk');
    named('rows.1.radio').focus();
    await press('ArrowDown');
    expect(await save()).to.eql({ rows: [row('fig'), { ...row('kiwi'), radio: 'lime' }] });
  });
});

describe("react-hook-form's Controller", () => {
  it('shows a saved file, and hears of its removal', async () => {
    const file = new File(['a'], 'a.txt');
    const Control = (props) => <x-file {...props} />;
    await show(<Form saved={{ field: file }}>{recipes.Controller({ Control })}</Form>);
    expect((await save()).field.name).to.equal('a.txt');
    await click(named('field').shadowRoot.querySelector('[part=remove]'));
    expect(await save()).to.eql({ field: null });
  });

  for (const { title, Control, values, edit } of controls.filter(({ title }) =>
    /multiple/.test(title),
  )) {
    it(`reads the whole list from an event of ${title}`, async () => {
      const render = ({ field }) => <Control {...field} />;
      await show(
        <Form saved={{ field: values[0] }}>
          {({ control }) => <Controller control={control} name="field" render={render} />}
        </Form>,
      );
      await edit(named('field'));
      expect(await save()).to.eql({ field: values[1] });
    });
  }
});
