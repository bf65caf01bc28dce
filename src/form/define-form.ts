import { buildBlueprint } from './model/blueprint.js';
import { FormModel } from './model/form-model.js';
import { parse } from './parse/parse.js';
import type { FormDefinition, FormOptions } from './types.js';
import type { Untyped } from './rules/validator.js';

/** Describes a form once, for browsers and servers alike. */
export function defineForm<Values extends object>(
  initial: Values,
  options: FormOptions<NoInfer<Values>> = {},
): FormDefinition<Values> {
  // A mistake in the rules shows where they are written, not when a form is first made.
  buildBlueprint(initial, [options as Untyped]);
  return {
    initial,
    options,
    create: (more = {}) => new FormModel(initial, [options, more] as Untyped) as Untyped,
    parse: (input, parseOptions) =>
      parse(initial, options as Untyped, input, parseOptions) as Untyped,
  };
}
