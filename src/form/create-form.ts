import { FormModel } from './model/form-model.js';
import type { Form, FormOptions } from './types.js';
import type { Untyped } from './rules/validator.js';

/** `defineForm` and `create` in one call, without the code that `parse` needs. */
export function createForm<Values extends object>(
  initial: Values,
  options: FormOptions<NoInfer<Values>> = {},
): Form<Values> {
  return new FormModel(initial, [options] as Untyped) as Untyped;
}
