import type * as React from 'react';
import type { SubmitDetail } from '../../form-associated/submit/submission.js';
import { restoreIn } from './controlled.js';
import type { FormElement } from './form-element.js';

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
export function submitListener(
  onSubmit: (event: FormSubmitEvent) => unknown,
): (event: CustomEvent<SubmitDetail>) => void {
  return (event) => {
    const { form } = event.currentTarget as FormElement;
    const outcome = onSubmit(toReactEvent(event, form));
    const showErrors = (): void => restoreIn(form, 'answer');
    if (outcome instanceof Promise) event.detail.waitUntil(outcome.finally(showErrors));
    else showErrors();
  };
}
