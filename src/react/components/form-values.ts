// Gives a form the record that it edits.
import * as React from 'react';
import { createForm } from '../../form/create-form.js';
import { releaseWhenAbandoned } from '../../form/model/abandoned.js';
import type { FormModel } from '../../form/model/form-model.js';
import { isContainer, isEqual, ownValue, setOwn, splitPath } from '../../form/paths.js';
import type { FormElement } from './form-element.js';
import { isRefusal } from './form-result.js';
import { useLayoutEffect } from './server-markup.js';
import type { Props } from './types.js';

/** Merges as `setValues` does, with no model: objects key by key, and lists whole. A key may be a path. */
export function merged(base: unknown, more: unknown): unknown {
  if (!isContainer(more) || Array.isArray(more)) return more === undefined ? base : more;
  const result = Array.isArray(base) ? [...base] : isContainer(base) ? { ...base } : {};
  for (const [path, value] of Object.entries(more)) {
    const [key = '', ...rest] = splitPath(path);
    const inner = rest.length ? { [rest.join('.')]: value } : value;
    setOwn(result, key, merged(ownValue(result, key), inner));
  }
  return result;
}

/** The values of a refusal that the form is first rendered with. */
export function refusedValues({ result }: Props): object | undefined {
  return (isRefusal(result) && result.values) || undefined;
}

/** A model for values that must be there before the controls are. Without any, the tag makes its own. */
export function modelFor(props: Props): FormModel | undefined {
  const { model, definition, defaultValues } = props;
  if (model || !globalThis.document || !(defaultValues || refusedValues(props))) return undefined;
  return releaseWhenAbandoned(definition?.create() ?? createForm(defaultValues ?? {}));
}

/** Makes `defaults` the initial values, unless that would lose an edit. Says whether it did. */
function takeDefaults(model: FormModel, defaults: object): boolean {
  const values = model.getValue();
  if (model.isDirty && isEqual(merged(values, defaults), values)) model.markSaved(defaults);
  else if (!model.isDirty && !model.isSubmitting) model.reset(defaults);
  else return false;
  return true;
}

/** Follows `defaultValues` as React's inputs follow theirs: an edit stays, and a reset goes to the latest. */
export function useDefaultValues(
  ref: React.RefObject<FormElement | null>,
  defaultValues: object | null | undefined,
): void {
  const taken = React.useRef(defaultValues);
  useLayoutEffect(() => {
    if (!defaultValues || isEqual(defaultValues, taken.current)) return;
    const element = ref.current!;
    const take = (): void => {
      if (taken.current !== defaultValues && takeDefaults(element.model, defaultValues))
        taken.current = defaultValues;
    };
    const takeSoon = (): unknown => setTimeout(take);
    take();
    element.addEventListener('reset', takeSoon);
    return () => element.removeEventListener('reset', takeSoon);
  });
}
