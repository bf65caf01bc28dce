import type { FormModel } from '../form/model/form-model.js';
import type { Payload } from './payload.js';
import type { RouteModule } from './types.js';

export function initialValuesOf({ initialValues }: RouteModule, props: object): object | undefined {
  return typeof initialValues === 'function' ? initialValues(props as never) : initialValues;
}

/** A visitor's model of a page's form. After a refusal, it holds what was sent and what is wrong. */
export function createPageForm(
  module: RouteModule,
  props: object,
  { values, errors }: Payload,
): FormModel | undefined {
  const model = module.form?.create() as FormModel | undefined;
  const initial = initialValuesOf(module, props);
  if (initial) model?.reset(initial);
  if (model && errors) {
    if (values) model.setValues(values);
    // As the answer to a submit, the errors show at once and do not hold back the next one.
    const { end } = model.beginSubmit();
    model.setErrors(errors);
    end();
  }
  return model;
}
