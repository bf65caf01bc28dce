import { isSecretName } from '../../form/secret-names.js';
import { isCardNumber } from '../../form/rules/validators/text.js';
import { innermost, nameOf, withoutFallbacks } from '../control/control-values.js';
import type { FieldBinding } from '../binding/field-binding.js';
import type { Listed } from '../platform/native-form.js';

const secretTypes = /^(password|file|hidden)$/;
const secretAutocomplete = /password|one-time-code|(^|\s)cc-/i;

/** A password stays one while a "show password" button has made it text. */
const known = new WeakSet<Element>();

export function isSecretControl(control: Listed): boolean {
  const isSecret =
    secretTypes.test(control.type ?? '') ||
    secretAutocomplete.test(
      `${control.getAttribute('autocomplete')} ${Reflect.get(control, 'autocomplete')}`,
    ) ||
    isSecretName(nameOf(control)) ||
    /creditcard/i.test(control.getAttribute('rules') ?? '') ||
    [(control as { validators?: unknown }).validators]
      .flat(8)
      .some((rule) => Object(rule).isSecret);
  if (isSecret) known.add(control);
  return known.has(control) || control.closest('[data-no-persist]') !== null;
}

/** Whether a field must stay out of a draft, whatever it holds. */
export function isSecret({ controls, field }: FieldBinding): boolean {
  return (
    field.isSecret ||
    withoutFallbacks(controls)
      .flatMap((control) => [control, innermost(control)])
      .some(isSecretControl)
  );
}

/** Plain values only, and no card number that was typed into the wrong field. */
export function isStorable(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isStorable);
  return (
    (typeof value !== 'object' || value === null || value instanceof Date) && !isCardNumber(value)
  );
}
