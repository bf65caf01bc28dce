// What a person cannot change belongs to the page, and a draft leaves it alone.
import type { FieldBinding } from '../binding/field-binding.js';
import type { ShownGroup } from '../binding/model-binder.js';
import { innermost, isDisabled } from '../control/control-values.js';
import { elementsFrom } from '../platform/dom.js';
import type { Listed } from '../platform/native-form.js';

type Choice = Listed & { readOnly?: boolean; disabled?: boolean; selected?: boolean };

const isReadOnly = (control: Choice): boolean =>
  control.readOnly === true || control.hasAttribute('readonly');

export function isLocked({ controls, field }: FieldBinding): boolean {
  const parts = controls.flatMap((control) => [control, innermost(control)]);
  return field.isMuted || controls.every(isDisabled) || parts.some(isReadOnly);
}

export function isListLocked({ element, field }: ShownGroup): boolean {
  return field.isMuted || element.closest('fieldset:disabled') !== null;
}

/**
 * Assigns a value without choosing a disabled option, checkbox or radio. Returns a function that
 * ticks again the disabled ones that were ticked, for when the controls have shown the value.
 */
export function assignUnlocked(
  { controls, field }: FieldBinding,
  value: unknown,
): (() => void) | undefined {
  const stateOf = (choice: Choice): 'checked' | 'selected' =>
    'checked' in choice ? 'checked' : 'selected';
  const locked = (controls.flatMap(elementsFrom) as Choice[]).filter(
    (choice) => stateOf(choice) in choice && (choice.disabled || isDisabled(choice)),
  );
  const isFree = (entry: unknown): boolean =>
    !locked.some((choice) => `${choice.value}` === `${entry}`);
  if (!Array.isArray(value)) return void (isFree(value) && field.assign(value));

  const ticked = locked.filter((choice) => choice[stateOf(choice)]);
  field.assign(value.filter(isFree));
  return () => ticked.forEach((choice) => (choice[stateOf(choice)] = true));
}
