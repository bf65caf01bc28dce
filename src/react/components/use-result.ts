// React resets a form after every action. After one that refuses the form, that reset is cancelled.
import * as React from 'react';
import type { FormElement } from './form-element.js';
import { isRefusal, setRefusal, type FormResult } from './form-result.js';
import { useLayoutEffect } from './server-markup.js';

function show(element: FormElement, result: FormResult): void {
  setRefusal(element.model, result);
  // After the controls have rendered, and those that were disabled meanwhile are enabled.
  queueMicrotask(() => element.reportValidity());
}

export function useResult(
  ref: React.RefObject<FormElement | null>,
  result: FormResult | null | undefined,
  hasAction: boolean,
): void {
  const state = React.useRef({
    latest: result,
    shown: result,
    isActing: false,
    wasAnswered: false,
  });
  // This kind of effect runs before React's reset, and a layout effect after it.
  React.useInsertionEffect(() => void (state.current.latest = result), [result]);

  useLayoutEffect(() => {
    const [element, now] = [ref.current!, state.current];
    const onSubmit = (): void =>
      void Object.assign(now, { isActing: hasAction, wasAnswered: false });
    // A result that is set as plain state is rendered before the reset, and not together with it.
    const onReset = (event: Event): void => {
      const { latest, shown, isActing, wasAnswered } = now;
      now.isActing = false;
      if (!isRefusal(latest) || !(isActing || latest !== shown)) return;
      event.preventDefault();
      // The action has answered with the very same object, which is no change to React.
      if (latest === shown && !wasAnswered) queueMicrotask(() => show(element, latest));
    };
    element.addEventListener('submit', onSubmit);
    element.addEventListener('reset', onReset, true);
    return () => {
      element.removeEventListener('submit', onSubmit);
      element.removeEventListener('reset', onReset, true);
    };
  }, [ref, hasAction]);

  useLayoutEffect(() => {
    if (result === state.current.shown) return;
    Object.assign(state.current, { shown: result, wasAnswered: true });
    if (isRefusal(result)) show(ref.current!, result);
  }, [ref, result]);
}
