import { createForm as create } from 'tagwright/form';

export function createForm(initial) {
  const rules = Object.keys(initial).map((name) => [name, 'required,min=2']);
  const form = create(initial, { validators: Object.fromEntries(rules) });
  return {
    setValue: (name, text) => form.setValue(name, text),
    getValue: (name) => form.getValue(name),
    errorOf: (name) => form.errors[name],
  };
}
