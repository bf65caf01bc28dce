import { expect } from '@open-wc/testing';
import { useForm } from '@tanstack/react-form';
import { flushSync } from 'react-dom';
import { click, errorOf, find, named, rendered, show, type } from '../react/support.jsx';
import { until } from '../support/time.js';
import { controls } from './controls.jsx';
import React, { prepare } from './kit.js';

before(prepare);

let form, sent;

const bind = (field) => ({
  name: field.name,
  typedValue: field.state.value,
  onInput: ({ currentTarget }) => field.handleChange(currentTarget.typedValue),
  onBlur: field.handleBlur,
  error: field.state.meta.errors[0],
  'validate-on': 'manual',
});

function Form({ saved, children }) {
  form = useForm({ defaultValues: saved, onSubmit: ({ value }) => (sent = value) });
  function submit(event) {
    event.preventDefault();
    sent = undefined;
    void form.handleSubmit();
  }
  return (
    <form noValidate onSubmit={submit}>
      {children(form)}
      <button id="save">Save</button>
    </form>
  );
}

async function save() {
  await click(find('#save'));
  await until(() => sent);
  return sent;
}

async function act(action) {
  await flushSync(action);
  await rendered();
}

describe('TanStack Form', () => {
  for (const { title, Control, values, edit } of controls) {
    const [saved, edited, other] = values;

    it(`drives ${title}`, async () => {
      let isRefused = false;
      const check = ({ value }) =>
        isRefused && `${value}` === `${saved}` ? 'Change it.' : undefined;
      await show(
        <Form saved={{ field: saved }}>
          {({ Field }) => (
            <Field name="field" validators={{ onChange: check }}>
              {(field) => <Control {...bind(field)} />}
            </Field>
          )}
        </Form>,
      );
      const element = named('field');
      expect(element.typedValue).to.eql(saved);
      element.focus();
      expect(await save()).to.eql({ field: saved });
      expect(form.getFieldMeta('field')).to.include({ isBlurred: true, isDirty: false });

      isRefused = true;
      await click(find('#save'));
      await until(() => errorOf(element) === 'Change it.');
      await edit(element);
      await until(() => errorOf(element) === '');
      expect(await save()).to.eql({ field: edited });

      isRefused = false;
      await act(() => form.reset());
      expect(element.typedValue).to.eql(saved);
      await act(() => form.setFieldValue('field', other));
      expect(element.typedValue).to.eql(other);
    });
  }

  it('leaves a half-typed number or date alone', async () => {
    const fields = ({ Field }) => (
      <>
        <Field name="number">{(field) => <x-number {...bind(field)} />}</Field>
        <Field name="date">{(field) => <x-date {...bind(field)} />}</Field>
      </>
    );
    await show(<Form saved={{ number: 7, date: '2030-01-02' }}>{fields}</Form>);
    for (const [name, text] of [
      ['number', '-0.05'],
      ['date', '3/15/2031'],
    ]) {
      named(name).focus();
      named(name).select();
      for (const key of text) await act(() => type(key));
    }
    expect(await save()).to.eql({ number: -0.05, date: '2031-03-15' });
  });

  it('keeps values with their rows', async () => {
    const rows = ({ Field }) => (
      <Field name="rows" mode="array">
        {({ state }) =>
          state.value.map((_, at) => (
            <Field key={at} name={`rows[${at}].sku`}>
              {(field) => <x-input {...bind(field)} />}
            </Field>
          ))
        }
      </Field>
    );
    await show(<Form saved={{ rows: [{ sku: 'a' }, { sku: 'b' }] }}>{rows}</Form>);
    await act(() => form.pushFieldValue('rows', { sku: 'c' }));
    await act(() => form.removeFieldValue('rows', 0));
    expect([...document.querySelectorAll('x-input')].map(({ value }) => value)).to.eql(['b', 'c']);
  });
});
