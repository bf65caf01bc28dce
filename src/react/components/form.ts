// An `<x-form>` around a `<form>` of React's own, which is what runs actions and posts without scripts.
import * as React from 'react';
import { isScriptUrl } from '../../element/safe-url.js';
import { UNGROUPED } from '../../form-associated/control/names.js';
import type { SubmitDetail } from '../../form-associated/submit/submission.js';
import type { FormModel } from '../../form/model/form-model.js';
import { isEqual } from '../../form/paths.js';
import { restoreIn } from './controlled.js';
import { isRefusal, messagesOf, setRefusal, type FormResult } from './form-result.js';
import { merged, modelFor, refusedValues, takeDefaults } from './form-values.js';
import { ScopeContext, type Scope } from './scope.js';
import { useFirst, useIsServerMarkup, useLayoutEffect } from './server-markup.js';
import { h } from './stand-ins/field.js';
import type { Component, Props } from './types.js';

interface FormElement extends HTMLElement {
  readonly form: HTMLFormElement;
  readonly model: FormModel;
  reportValidity(): boolean;
}

type Ref = React.RefObject<FormElement | null>;

/** What `onSubmit` gets: an event as React makes them, on the native form, with the typed values. */
export interface FormSubmitEvent<Values = Record<string, unknown>> extends React.SyntheticEvent<
  HTMLFormElement,
  CustomEvent<SubmitDetail<Values>>
> {
  readonly target: HTMLFormElement;
  readonly detail: SubmitDetail<Values>;
}

function toReactEvent(event: CustomEvent<SubmitDetail>, form: HTMLFormElement): FormSubmitEvent {
  const { detail, bubbles, cancelable, eventPhase, isTrusted, timeStamp } = event;
  return {
    ...{ detail, bubbles, cancelable, eventPhase, isTrusted, timeStamp },
    type: 'submit',
    nativeEvent: event,
    target: form,
    currentTarget: form,
    get defaultPrevented() {
      return event.defaultPrevented;
    },
    preventDefault: () => event.preventDefault(),
    isDefaultPrevented: () => event.defaultPrevented,
    stopPropagation: () => event.stopPropagation(),
    isPropagationStopped: () => event.cancelBubble,
    persist() {},
  };
}

/** A handler that returns a promise keeps the form busy until that settles. */
function submitListener(onSubmit: (event: FormSubmitEvent) => unknown) {
  return (event: CustomEvent<SubmitDetail>): void => {
    const { form } = event.currentTarget as FormElement;
    const outcome = onSubmit(toReactEvent(event, form));
    const showErrors = (): void => restoreIn(form, 'answer');
    if (outcome instanceof Promise) event.detail.waitUntil(outcome.finally(showErrors));
    else showErrors();
  };
}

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

/** Runs its function ahead of the effects of the siblings after it. */
function Prepare({ run }: { run: () => void }): null {
  useLayoutEffect(run, [run]);
  return null;
}

/** React resets a form after every action. The reset that comes with a refusal is cancelled. */
function useResult(ref: Ref, result: FormResult | null | undefined): void {
  const shown = React.useRef(result);
  const isRefusing = React.useRef(false);
  // This kind of effect runs before that reset, and a layout effect after it.
  React.useInsertionEffect(() => {
    isRefusing.current = result !== shown.current && isRefusal(result);
  }, [result]);
  useLayoutEffect(() => {
    const element = ref.current!;
    const keepValues = (event: Event): unknown => isRefusing.current && event.preventDefault();
    element.addEventListener('reset', keepValues, true);
    return () => element.removeEventListener('reset', keepValues, true);
  }, [ref]);
  useLayoutEffect(() => {
    isRefusing.current = false;
    if (result === shown.current) return;
    shown.current = result;
    if (!isRefusal(result)) return;
    const element = ref.current!;
    setRefusal(element.model, result);
    // After the controls have rendered, and those that were disabled meanwhile are enabled.
    queueMicrotask(() => element.reportValidity());
  }, [ref, result]);
}

/** Follows `defaultValues` as React's inputs follow theirs: an edit stays, and a reset goes to the latest. */
function useDefaultValues(ref: Ref, defaultValues: object | null | undefined): void {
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
    useResult(ref, result);
    React.useImperativeHandle(outerRef, () => ref.current!, []);

    const form = h(
      'form',
      {
        ...nativeSettings(props, isServerMarkup),
        // Without scripts, a `form` attribute can name only a native form. Then the tag passes them on.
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
