import { FieldApi, FormApi } from '@tanstack/form-core';
import { validate } from './rule.js';

const validators = { onChange: ({ value }) => validate(value) };

export function createForm(defaultValues) {
  const form = new FormApi({ defaultValues });
  form.mount();
  const fields = new Map(
    Object.keys(defaultValues).map((name) => [name, new FieldApi({ form, name, validators })]),
  );
  for (const field of fields.values()) field.mount();
  return {
    setValue: (name, text) => fields.get(name).handleChange(text),
    getValue: (name) => form.getFieldValue(name),
    errorOf: (name) => fields.get(name).state.meta.errors[0],
  };
}
