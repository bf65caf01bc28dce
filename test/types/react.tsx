import { useRef } from 'react';
import type { XInput } from 'tagwright/elements';
import { defineForm } from 'tagwright/form';
import { useClientProps, useField, useForm, useSignalValue } from 'tagwright/react';
import { signal } from 'tagwright/signals';

const order = defineForm({ name: '', items: [{ sku: '', qty: 1 }] });

export function Hooks() {
  const form = useForm(order, { onSubmit: ({ items }) => items[0]?.qty.toFixed() });
  const qty = useField(form, 'items.0.qty');
  qty.setValue(qty.value + 1);
  qty.error satisfies string | undefined;
  useSignalValue(signal(1)) satisfies number;
  useSignalValue(() => form.isValid) satisfies boolean;
  for (const row of useSignalValue(() => form.array('items').rows))
    useField(form, `items.${row.index}.sku`).value satisfies string;

  // @ts-expect-error: a misspelt path
  useField(form, 'nmae');
  // @ts-expect-error: text for a number
  qty.setValue('1');
  // @ts-expect-error: a render's state is read-only
  qty.value = 2;
  // @ts-expect-error: a value, where a signal or a function is needed
  useSignalValue(form.isValid);
  // @ts-expect-error: initial values, where a definition is needed
  useForm({ name: '' });

  const props = useClientProps('x-form', {
    model: form,
    'onx-invalid': ({ detail }) => detail.errors satisfies Record<string, string>,
  });
  // @ts-expect-error: a prop of another tag
  useClientProps('x-form', { rows: [] });
  // @ts-expect-error: not a custom element
  useClientProps('div', {});
  return <x-form {...props} />;
}

export function Tags() {
  const form = useForm(order);
  const input = useRef<XInput>(null);
  const div = useRef<HTMLDivElement>(null);
  return (
    <x-form model={form} onx-submit={({ detail }) => detail.waitUntil(Promise.resolve())}>
      <x-form definition={order} validate-on="input" />
      <x-input
        ref={input}
        key="name"
        className="wide"
        defaultValue="Ada"
        minLength={2}
        readOnly
        form="other"
        validateOn="input"
        validators={[(value) => (value ? null : 'Empty')]}
        onInput={({ currentTarget }) => currentTarget.value satisfies string}
        onChange={({ currentTarget }) => currentTarget.value satisfies string}
        onBeforeInput={(event) => event.preventDefault()}
      />
      <x-number value={null} min={0} />
      <x-checkbox
        defaultChecked
        onInput={({ currentTarget }) => currentTarget.checked satisfies boolean}
      />
      <x-select multiple values={['a']} />
      <x-checkbox-group value={['a']} />
      <x-table rows={[{ id: 1 }]} columns={[{ key: 'id', label: 'Id' }]} />
      <x-dialog
        open
        onx-close={({ currentTarget }) => currentTarget.returnValue satisfies string}
      />

      {/* @ts-expect-error: no such tag */}
      <x-inptu />
      {/* @ts-expect-error: no such prop */}
      <x-input lable="Name" />
      {/* @ts-expect-error: no such keyword */}
      <x-input validate-on="never" />
      {/* @ts-expect-error: a read-only property */}
      <x-input validationMessage="No" />
      {/* @ts-expect-error: a ref to another element */}
      <x-input ref={div} />
      {/* @ts-expect-error: only a native button takes a function */}
      <x-button formAction={() => {}} />
      {/* @ts-expect-error: a definition is not a form */}
      <x-form model={order} />
      {/* @ts-expect-error: the detail of another event */}
      <x-form onx-invalid={({ detail }) => detail.values} />
    </x-form>
  );
}
