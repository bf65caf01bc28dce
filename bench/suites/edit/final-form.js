import { createForm as create } from 'final-form';
import { validate } from './rule.js';

// An empty `validateFields` keeps an edit from running the rules of every other field.
const fieldOptions = { getValidator: () => validate, validateFields: [] };

export function createForm(initialValues) {
  const form = create({ initialValues, onSubmit() {} });
  form.pauseValidation();
  form.batch(() => {
    for (const name of Object.keys(initialValues)) {
      form.registerField(name, () => {}, { error: true }, fieldOptions);
    }
  });
  form.resumeValidation();
  return {
    setValue: (name, text) => form.change(name, text),
    getValue: (name) => form.getFieldState(name).value,
    errorOf: (name) => form.getFieldState(name).error,
  };
}
