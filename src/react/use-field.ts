import * as React from 'react';
import { isEqual } from '../form/paths.js';
import type { Field, Form, Path, ValueAt } from '../form/types.js';
import { computed } from '../signals/computed.js';
import type { ReadonlySignal } from '../signals/signal.js';
import { useSource } from './use-source.js';

/** One field as it is in this render. The functions stay the same while the form and path do. */
export interface FieldState<Value = unknown> extends Readonly<Field<Value>> {
  readonly setValue: (value: Value) => void;
  readonly setTouched: (isTouched?: boolean) => void;
}

/** A computed that keeps its last result while the new one has the same content. */
function steady<T>(compute: () => T): ReadonlySignal<T> {
  let last: T;
  return computed(() => {
    const next = compute();
    return isEqual(next, last) ? last : (last = next);
  });
}

function follow<Value>(
  field: Field<Value>,
  setTouched: FieldState['setTouched'],
): ReadonlySignal<FieldState<Value>> {
  // Apart from the rest, so that a list or an object keeps its identity when only an error comes.
  const value = steady(() => field.value);
  const setValue = (next: Value): void => void (field.value = next);
  return steady(() => ({
    path: field.path,
    value: value.value,
    error: field.error,
    errors: field.errors,
    parseError: field.parseError,
    touched: field.touched,
    isDirty: field.isDirty,
    isValid: field.isValid,
    isValidating: field.isValidating,
    setValue,
    setTouched,
  }));
}

/** One field's state. The component renders again when that changes, and for no other field. */
export function useField<Values, P extends Path<Values>>(
  form: Form<Values>,
  path: P,
): FieldState<ValueAt<Values, P>> {
  if (typeof form?.field !== 'function' || typeof path !== 'string')
    throw new TypeError('useField() takes a form, as useForm() gives, and a path.');
  const state = React.useMemo(
    () => follow(form.field(path), (isTouched) => form.setTouched(path, isTouched)),
    [form, path],
  );
  return useSource(state);
}
