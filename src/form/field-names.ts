import type { Form, FormDefinition, Path, ValueAt } from './types.js';

/** What the names inside a group are relative to: a row of a list, or else the object itself. */
type Inside<Value> = NonNullable<Value> extends readonly (infer Row)[] ? Row : NonNullable<Value>;

/**
 * Gives a function that returns a field's name as it is, so that the type checker can refuse one that
 * the form lacks. With `group`, it takes the names inside that fieldset or inside a row of that list.
 */
export function fieldNames<Values>(
  form: FormDefinition<Values> | Form<Values>,
): (name: Path<Values>) => string;
export function fieldNames<Values, Group extends Path<Values>>(
  form: FormDefinition<Values> | Form<Values>,
  group: Group,
): (name: Path<Inside<ValueAt<Values, Group>>>) => string;
export function fieldNames(): (name: string) => string {
  return (name) => name;
}
