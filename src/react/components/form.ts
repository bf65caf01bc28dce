// An `<x-form>` around a `<form>` of React's own, which is what runs actions and posts without scripts.
import * as React from 'react';
import { isScriptUrl } from '../../element/safe-url.js';
import { UNGROUPED } from '../../form-associated/control/names.js';
import type { FormModel } from '../../form/model/form-model.js';
import type { FormElement } from './form-element.js';
import { isRefusal, messagesOf, setRefusal } from './form-result.js';
import { merged, modelFor, refusedValues, useDefaultValues } from './form-values.js';
import { ScopeContext, type Scope } from './scope.js';
import { useFirst, useIsServerMarkup, useLayoutEffect } from './server-markup.js';
import { h } from './stand-ins/field.js';
import { submitListener } from './submit-event.js';
import type { Component, Props } from './types.js';
import { useBusy } from './use-busy.js';
import { useResult } from './use-result.js';

function scopeOf(props: Props): Scope {
  const { model, definition, defaultValues, result } = props;
  const refused = refusedValues(props);
  const start = merged(model?.getValue() ?? definition?.initial, defaultValues ?? undefined);
  return {
    names: UNGROUPED,
    values: merged(start, refused),
    areValuesRefused: refused !== undefined,
    ...(isRefusal(result) && { errors: messagesOf(result) }),
  };
}

/** Without scripts, a form that has nowhere to go must stay, and keep what was typed out of the URL. */
function nativeSettings(props: Props, isServerMarkup: boolean): Props {
  const { action, method, target, noValidate } = props;
  if (typeof action === 'function') return { action };
  const standInMethod = props.fetch ? 'post' : action == null ? 'dialog' : undefined;
  return {
    action: (!isScriptUrl(action) && action) || undefined,
    method: method || (isServerMarkup ? standInMethod : undefined),
    encType: props.encType ?? props.enctype,
    target,
    ...(isServerMarkup && { noValidate }),
  };
}

/** A server names the action in hidden inputs. React leaves them, and they would count as fields. */
function dropActionInputs(form: HTMLFormElement | null): void {
  const inputs = form && Element.prototype.querySelectorAll.call(form, 'input[name^="$ACTION_"]');
  inputs?.forEach((input) => input.remove());
}

/** Runs its function ahead of the effects of the siblings after it. */
function Prepare({ run }: { run: () => void }): null {
  useLayoutEffect(run, [run]);
  return null;
}

export function withNativeForm(Plain: Component): Component {
  return React.forwardRef(function Form(props: Props, outerRef) {
    const { children, defaultValues, result, onSubmit, action, ...rest } = props;
    const { 'aria-label': label, 'aria-labelledby': labelledBy, name, role, ...forTag } = rest;
    const ref = React.useRef<FormElement>(null);
    const isServerMarkup = useIsServerMarkup();
    const first = useFirst(() => {
      const own = modelFor(props);
      const refused = refusedValues(props);
      let isPrepared = false;
      function prepare(): void {
        if (isPrepared) return;
        isPrepared = true;
        const model: FormModel | undefined = props.model ?? own;
        if (defaultValues) model!.reset(defaultValues);
        if (refused) model!.setValues(refused);
        if (!isRefusal(result)) return;
        queueMicrotask(() => {
          const bound = ref.current?.model;
          // Again, as a default on a control has won over the model meanwhile.
          if (refused) bound?.setValues(refused);
          if (bound) setRefusal(bound, result);
        });
      }
      return { own, prepare, definition: props.definition, scope: scopeOf(props) };
    });
    useDefaultValues(ref, defaultValues);
    useResult(ref, result, typeof action === 'function');
    const onNativeSubmit = useBusy(ref, typeof action === 'function');
    React.useImperativeHandle(outerRef, () => ref.current!, []);

    const form = h(
      'form',
      {
        ...nativeSettings(props, isServerMarkup),
        ref: dropActionInputs,
        onSubmit: onNativeSubmit,
        // Without scripts, a control's `form` attribute must name the native form. After hydration the
        // tag has the id, and points such controls at this one.
        id: props.id && (isServerMarkup ? props.id : `${props.id}-form`),
        name,
        role,
        'aria-label': label,
        'aria-labelledby': labelledBy,
        // So that a class on the tag can lay the fields out. A policy may forbid it in markup.
        style: isServerMarkup ? undefined : { display: 'contents' },
        'x-part': 'form',
        suppressHydrationWarning: true,
      },
      children,
    );
    const tag = h(
      Plain,
      {
        ...forTag,
        ref,
        action: typeof action === 'function' ? undefined : action,
        definition: first.definition,
        model: props.model ?? first.own,
        onSubmit: onSubmit && submitListener(onSubmit),
      },
      form,
    );
    return h(
      ScopeContext.Provider,
      { value: first.scope },
      h(Prepare, { run: first.prepare }),
      tag,
    );
  });
}
