// A submit ends for the tag when it reaches React, whose action has then only begun.
import * as React from 'react';
import type { BoundForm } from '../../form-associated/form/bound-form.js';
import { rolesOf } from '../../form-associated/roles.js';
import { OWN_SUBMITTER, realSubmitter } from '../../form-associated/submit/implicit-submission.js';
import type { FormElement } from './form-element.js';
import { useLayoutEffect } from './server-markup.js';

interface Running {
  readonly submitter: HTMLElement | null;
}

/** React 18 has neither this hook nor actions. */
const useOptimistic: typeof React.useOptimistic =
  Reflect.get(React, 'useOptimistic') ?? (() => [undefined, () => {}]);

const boundFormOf = (element: FormElement): BoundForm => rolesOf(element).form as BoundForm;

/** Returns the function that ends it. A reset ends it too, as it does any submit. */
function keepBusy(element: FormElement, { submitter }: Running): () => void {
  const { isSentByLibrary } = boundFormOf(element);
  const button = rolesOf(submitter).button;
  isSentByLibrary.value = true;
  // After the tag's own submission has ended, which frees the button.
  const timer = setTimeout(() => button && (button.isBusy.value = true));
  const onReset = (event: Event): unknown => event.defaultPrevented || end();
  function end(): void {
    clearTimeout(timer);
    element.removeEventListener('reset', onReset);
    isSentByLibrary.value = false;
    if (button) button.isBusy.value = false;
  }
  element.addEventListener('reset', onReset);
  return end;
}

/** Keeps a form busy while its action runs. Returns the `onSubmit` of its native form. */
export function useBusy(
  ref: React.RefObject<FormElement | null>,
  hasAction: boolean,
): (event: React.SyntheticEvent<HTMLFormElement, SubmitEvent>) => void {
  const [running, setRunning] = useOptimistic<Running | undefined>(undefined);
  const isRunning = React.useRef(false);

  useLayoutEffect(() => {
    isRunning.current = running !== undefined;
    return running && keepBusy(ref.current!, running);
  }, [ref, running]);

  // A redirect takes the form away with no answer and no reset, as a native submit does.
  useLayoutEffect(() => {
    const { draft } = boundFormOf(ref.current!);
    return () => void (isRunning.current && draft.keeper?.submitted(undefined));
  }, [ref]);

  return ({ target, currentTarget, nativeEvent: { submitter } }) => {
    if (target !== currentTarget || !(hasAction || submitter?.hasAttribute(OWN_SUBMITTER))) return;
    // This joins the transition of the action that the same event starts, and is undone with it.
    React.startTransition(() => setRunning({ submitter: realSubmitter(submitter) }));
  };
}
