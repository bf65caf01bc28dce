import type { BoundForm } from '../form/bound-form.js';
import {
  beginRequest,
  boundFormOf,
  listen,
  staysWithForm,
  type LibraryRequest,
} from './library-request.js';

interface FormSubmission {
  formElement: HTMLFormElement;
  submitter?: HTMLElement;
  method: string;
}

/** The attributes that each native element was last lent. */
const lent = new WeakMap<Element, string[]>();

/** Turbo reads its settings from the native form and submitter. Their own settings stand. */
function lendSettings(tag: Element, native: Element, extra: Record<string, string> = {}): void {
  for (const name of lent.get(native) ?? []) native.removeAttribute(name);
  const own = [...tag.attributes].filter(({ name }) => name.startsWith('data-turbo-'));
  const settings = [...own.map(({ name, value }) => [name, value]), ...Object.entries(extra)];
  const missing = (settings as [string, string][]).filter(([name]) => !native.hasAttribute(name));
  for (const [name, value] of missing) native.setAttribute(name, value);
  lent.set(
    native,
    missing.map(([name]) => name),
  );
}

export function markSubmitter(button: Element, submitter: Element): void {
  lendSettings(button, submitter);
}

export function offerToTurbo(bound: BoundForm, { submitter }: SubmitEvent): void {
  if (!('Turbo' in window)) return;
  const optOut = staysWithForm(bound, submitter) ? { 'data-turbo': 'false' } : undefined;
  lendSettings(bound.element, bound.getForm(), optOut);
}

export function startTurbo(): void {
  const requests = new WeakMap<EventTarget, LibraryRequest>();
  listen<{ formSubmission: FormSubmission }>('turbo:submit-start', ({ formSubmission }) => {
    const { formElement, method, submitter } = formSubmission;
    const bound = boundFormOf(formElement);
    if (bound) requests.set(formElement, beginRequest(bound, method, submitter));
  });
  listen<{ fetchResponse: { response: Response } }>(
    'turbo:before-fetch-response',
    ({ fetchResponse }, event) =>
      requests.get(event.composedPath()[0]!)?.answered(fetchResponse.response),
  );
  listen<{ formSubmission: FormSubmission }>('turbo:submit-end', ({ formSubmission }) => {
    requests.get(formSubmission.formElement)?.end();
    requests.delete(formSubmission.formElement);
  });
}
