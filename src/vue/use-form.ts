import * as Vue from 'vue';
import type { ComputedRef, MaybeRefOrGetter, WritableComputedRef } from 'vue';
import { releaseWhenAbandoned } from '../form/model/abandoned.js';
import { isEqual } from '../form/paths.js';
import type { Field, Form, FormDefinition, FormOptions, Path, ValueAt } from '../form/types.js';
import { useSignalValue } from './use-signal-value.js';

type FieldState = Omit<Field, 'path' | 'value' | 'touched'>;

/** A field's state, as refs. */
export type FieldRefs<Value> = {
  readonly value: WritableComputedRef<Value>;
  readonly touched: WritableComputedRef<boolean>;
} & { readonly [Key in keyof FieldState]: ComputedRef<FieldState[Key]> };

/** Makes a form that lasts as long as the component or the effect scope. */
export function useForm<Values>(
  definition: FormDefinition<Values>,
  options?: FormOptions<NoInfer<Values>>,
): Form<Values> {
  if (typeof definition?.create !== 'function')
    throw new TypeError('useForm() takes what defineForm() returns.');
  return releaseWhenAbandoned(definition.create(options));
}

/** One field of a form, as refs. The form and the path may be refs or getters themselves. */
export function useField<Values, P extends Path<Values>>(
  form: MaybeRefOrGetter<Form<Values>>,
  path: MaybeRefOrGetter<P>,
): FieldRefs<ValueAt<Values, P>> {
  if (typeof Vue.toValue(form)?.field !== 'function' || typeof Vue.toValue(path) !== 'string')
    throw new TypeError('useField() takes a form and a path.');
  type State = Field<ValueAt<Values, P>>;

  function follow<Key extends keyof State>(key: Key): ComputedRef<State[Key]> {
    const latest = useSignalValue(() => Vue.toValue(form).field(Vue.toValue(path))[key]);
    // Lists are copied on every read, and an equal copy is no reason to render.
    return Vue.computed((previous) =>
      isEqual(previous, latest.value) ? (previous as State[Key]) : latest.value,
    );
  }

  const [value, touched] = [follow('value'), follow('touched')];
  return {
    value: Vue.computed({
      get: () => value.value,
      set: (next) => Vue.toValue(form).setValue(Vue.toValue(path), next),
    }),
    touched: Vue.computed({
      get: () => touched.value,
      set: (next) => Vue.toValue(form).setTouched(Vue.toValue(path), next),
    }),
    error: follow('error'),
    errors: follow('errors'),
    parseError: follow('parseError'),
    isDirty: follow('isDirty'),
    isValid: follow('isValid'),
    isValidating: follow('isValidating'),
  };
}
