import { FormModel } from './form-model.js';
import { isContainer } from './paths.js';
import { toValidators } from './rule-strings.js';
import type { Form, FormDefinition, FormOptions } from './types.js';
import type { Rules, Untyped } from './validator.js';

function checkInitial(initial: unknown): void {
  if (!isContainer(initial) || Array.isArray(initial)) {
    throw new TypeError("A form's initial values must be a plain object.");
  }
}

/** Describes a form once, for any number of forms to be made from. */
export function defineForm<Values extends object>(
  initial: Values,
  options: FormOptions<NoInfer<Values>> = {},
): FormDefinition<Values> {
  checkInitial(initial);
  // A mistake in the rules shows where they are written, not when a form is first made.
  for (const rules of Object.values(options.validators ?? {})) toValidators(rules as Rules);
  return {
    initial,
    options,
    create: (more = {}) => new FormModel(initial, [options, more] as Untyped) as Untyped,
  };
}

/** `defineForm` and `create` in one call. */
export function createForm<Values extends object>(
  initial: Values,
  options: FormOptions<NoInfer<Values>> = {},
): Form<Values> {
  checkInitial(initial);
  return new FormModel(initial, [options] as Untyped) as Untyped;
}
