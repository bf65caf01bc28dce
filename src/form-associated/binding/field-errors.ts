// How the errors of a field and those of its controls reach each other.
import type { FieldNode } from '../../form/model/field-node.js';
import type { Validation } from '../../form/rules/validation.js';

/** Counts the validations of controls or groups as the field's. Returns what undoes that. */
export function attach({ attached }: FieldNode, validations: readonly Validation[]): () => void {
  attached.value = [...attached.peek(), ...validations];
  const own = new Set(validations);
  return () => (attached.value = attached.peek().filter((each) => !own.has(each)));
}

/** What a control has to show besides its own errors. It may hold a whole list, as tags do. */
export function errorsForControl(field: FieldNode): string[] {
  return [field, ...field.rows].flatMap((node) => [node.parseError ?? [], node.formErrors].flat());
}

/** Whether one of those was given from outside, and so shows at once. */
export function hasGivenErrors(field: FieldNode): boolean {
  return [field, ...field.rows].some(({ given }) => given.value);
}
