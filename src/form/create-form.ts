import { FormModel } from './model/form-model.js';
import type { Form, FormOptions } from './types.js';
import type { Untyped } from './rules/validator.js';

/** `defineForm` and `create` in one call, without the code that `parse` needs. */
export function createForm<Values extends object>(
  initial: Values,
  options: FormOptions<NoInfer<Values>> = {},
): Form<Values> {
  if (typeof (initial as Untyped)?.create === 'function')
    throw new TypeError('createForm() takes initial values. For a definition, call its create().');
  return new FormModel(initial, [options] as Untyped) as Untyped;
}
