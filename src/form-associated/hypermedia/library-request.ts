import type { BoundForm } from '../form/bound-form.js';
import { rolesOf } from '../roles.js';
import { realSubmitter } from '../submit/implicit-submission.js';

/** Hears a library's event ahead of the page's listeners. */
export function listen<Detail>(
  type: string,
  listener: (detail: Detail, event: Event) => void,
): void {
  addEventListener(type, (event) => listener((event as CustomEvent<Detail>).detail, event), true);
}

/** The `<x-form>` that an element is, or whose native form it is. */
export function boundFormOf(element: EventTarget | null): BoundForm | undefined {
  return rolesOf(element).form as BoundForm | undefined;
}

/** Whether a submit is no library's to send: the form uses `fetch`, or only fires `x-submit`. */
export function staysWithForm(bound: BoundForm, submitter: HTMLElement | null): boolean {
  const has = (name: string): boolean =>
    bound.getForm().hasAttribute(name) || Boolean(submitter?.hasAttribute(`form${name}`));
  return bound.element.hasAttribute('fetch') || !(has('action') || has('method'));
}

/** A submit of an `<x-form>` that a library is sending. */
export interface LibraryRequest {
  /** Call before the answer is rendered, since a form in it would take up the draft. */
  answered(response: Response): void;
  end(): void;
}

/** Keeps the form busy until `end`, and clears its draft if the server accepts. */
export function beginRequest(
  bound: BoundForm,
  method: string,
  submitter: HTMLElement | null | undefined,
): LibraryRequest {
  const { keeper } = bound.draft;
  // A newer search must be free to replace one that is under way.
  const flags =
    method.toUpperCase() === 'GET'
      ? []
      : [bound.isSentByLibrary, rolesOf(realSubmitter(submitter ?? null)).button?.isBusy];
  const setBusy = (isBusy: boolean): void => {
    for (const flag of flags) if (flag) flag.value = isBusy;
  };
  // After the submission that led here has ended, which frees the button.
  queueMicrotask(() => setBusy(true));
  return {
    answered(response) {
      if (response.ok) (bound.draft.keeper ?? keeper)?.submitted([response]);
    },
    end: () => queueMicrotask(() => setBusy(false)),
  };
}
