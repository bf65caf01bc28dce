import { useActionState, useRef, type FormEvent } from 'react';
import { useForm as useHookForm } from 'react-hook-form';
import type { XInput } from 'tagwright/components/input';
import { defineForm, fieldNames } from 'tagwright/form';
import { useForm } from 'tagwright/react';
import {
  Button,
  Checkbox,
  Dialog,
  FieldArray,
  Form,
  Input,
  Number as NumberField,
  Select,
  Table,
  type InputProps,
} from 'tagwright/react/components';

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Given>(
  given: Given,
  ...check: Same<Given, Expected> extends true ? [] : [never]
) => void;

const order = defineForm({ email: '', address: { city: '' }, items: [{ sku: '', qty: 1 }] });
const name = fieldNames(order);
const inItem = fieldNames(order, 'items');
name('items.0.qty');
fieldNames(order, 'address')('city');
// @ts-expect-error No such field.
name('emial');
// @ts-expect-error Not in a row.
inItem('email');

export function Order() {
  const [result, action] = useActionState(
    (_: unknown, formData: FormData) => order.parse(formData),
    null,
  );
  const model = useForm(order);
  fieldNames(model)('email');
  const input = useRef<XInput>(null);
  const onNativeSubmit = (event: FormEvent<HTMLFormElement>) => new FormData(event.currentTarget);
  return (
    <>
      <Form
        definition={order}
        defaultValues={{ address: { city: 'Oslo' } }}
        action={action}
        result={result}
        onSubmit={({ detail }) => exactly<number>()(detail.values.items[0]!.qty)}
      >
        <Input
          ref={input}
          name={name('email')}
          className="wide"
          autoComplete="email"
          error={result?.errors.email}
          onChange={({ target }) => exactly<string>()(target.value)}
        />
        <FieldArray name={name('items')}>
          {(index) => (
            <NumberField
              name={inItem('qty')}
              label={`Quantity ${index}`}
              defaultValue={1}
              onChange={({ target }) => exactly<number | null>()(target.typedValue)}
            />
          )}
        </FieldArray>
        <Checkbox onChange={({ currentTarget }) => exactly<boolean>()(currentTarget.typedValue)} />
        <Select multiple defaultValue={['a', 'b']} value={['a']} />
      </Form>
      <Form model={model} onSubmit={({ detail }) => exactly<string>()(detail.values.email)} />
      <Form onSubmit={onNativeSubmit} />
      <Dialog open onClose={({ currentTarget }) => exactly<string>()(currentTarget.returnValue)} />
      {/* @ts-expect-error The record has another type. */}
      <Form definition={order} defaultValues={{ email: 1 }} />
      {/* @ts-expect-error One line of text is no list. */}
      <Input defaultValue={['a']} />
      {/* @ts-expect-error No such type. */}
      <Input type="colour" />
      {/* @ts-expect-error A checkbox holds no text. */}
      <Checkbox typedValue="yes" />
    </>
  );
}

interface Settings {
  theme: string;
}

export const settings = (saved: Settings) => (
  <Form defaultValues={saved} onSubmit={({ detail }) => exactly<Settings>()(detail.values)}>
    <Button formAction={async (formData) => void formData.get('theme')} />
  </Form>
);

export function People({ people }: { people: { name: string; age: number }[] }) {
  return (
    <>
      <Table
        rows={people}
        rowKey="name"
        columns={[{ key: 'age', label: 'Age', format: (age) => age.toFixed() }]}
        onActivate={({ detail }) => exactly<number>()(detail.row.age)}
      />
      {/* @ts-expect-error No such column. */}
      <Table rows={people} columns={[{ key: 'agee', label: 'Age' }]} />
    </>
  );
}

export function WithHookForm(props: InputProps) {
  const { register, handleSubmit } = useHookForm<{ email: string }>();
  return (
    <Form onSubmit={handleSubmit(() => {})}>
      <Input {...props} {...register('email')} />
    </Form>
  );
}
