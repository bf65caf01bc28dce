import { createFormControl } from 'react-hook-form';

export function createForm(defaultValues) {
  const form = createFormControl({ defaultValues, mode: 'onChange' });
  // Subscribing is what mounts a form outside React.
  form.subscribe({ formState: { errors: true }, callback() {} });
  const fields = new Map(
    Object.keys(defaultValues).map((name) => [
      name,
      form.register(name, { required: true, minLength: 2 }),
    ]),
  );
  return {
    setValue: (name, value) =>
      fields.get(name).onChange({ type: 'change', target: { name, value } }),
    getValue: (name) => form.getValues(name),
    errorOf: (name) => form.getFieldState(name).error,
  };
}
