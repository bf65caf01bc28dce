// htmx picks an element's trigger by its tag name, and so gives all of ours `click`.
import type { BoundForm } from '../form/bound-form.js';
import { rolesOf } from '../roles.js';
import { hx, isTriggeredBy, makesRequests } from './htmx-attributes.js';
import { boundFormOf, staysWithForm } from './library-request.js';

/** Only htmx 4 takes `isForced`. htmx 2 notices by itself that attributes have changed. */
function processAgain(element: Element): void {
  const { htmx } = window as { htmx?: { process(element: Element, isForced: boolean): void } };
  htmx?.process(element, true);
}

/** Whether the event is a submit, or the click that passes one on. */
export function isSubmit(event: Event | undefined): event is SubmitEvent {
  return Boolean(event && 'submitter' in event);
}

/** Whether htmx must drop the request that `event` has started on `source`. */
export function isUnwanted(source: Element, event: Event | undefined): boolean {
  const bound = boundFormOf(source);
  if (!bound || !event) return false;
  const host = bound.element;
  if (isSubmit(event)) {
    const isBoosted = source !== host && !makesRequests(source);
    return isBoosted && (makesRequests(host) || staysWithForm(bound, event.submitter));
  }
  if (event.type === 'click' && !hx(source, 'trigger')) return true;
  // htmx checks a native form whatever the trigger, but ours has `novalidate`.
  const isValidated = bound.supplier.isValidated(bound.getForm());
  return isValidated && !(host as Element as HTMLFormElement).checkValidity();
}

/** Runs as a valid submit bubbles up to an `<x-form>`, where htmx would hear that of a `<form>`. */
function passOnSubmit(event: SubmitEvent): void {
  const host = event.currentTarget as Element;
  if (boundFormOf(event.target)?.element !== host || !isTriggeredBy(host, 'submit', 'submit'))
    return;
  event.preventDefault();
  // htmx is listening for a click. Giving it another trigger would need its global, which a bundle lacks.
  if (!hx(host, 'trigger'))
    host.dispatchEvent(Object.assign(new Event('click'), { submitter: event.submitter }));
}

/** htmx has not seen a form that was supplied after it started, so `hx-boost` has missed it. */
function offerForBoost(host: Element, form: HTMLFormElement): void {
  const isSetting = (name: string): boolean => /^(data-)?hx-(?!on|.*:)/.test(name);
  for (const name of form.getAttributeNames()) if (isSetting(name)) form.removeAttribute(name);
  // In htmx 4 the form inherits nothing unless it is asked to.
  for (const { name, value } of host.attributes) {
    if (isSetting(name))
      form.setAttribute(name, value === 'this' ? `closest ${host.localName}` : value);
  }
  processAgain(form);
}

/** htmx cancels the submit of a boosted form, which `fetch` would take for an objection. */
function withdrawFromBoost(form: HTMLFormElement): void {
  if (hx(form, 'boost') !== null) return;
  form.setAttribute('hx-boost', 'false');
  processAgain(form);
}

export function offerToHtmx(bound: BoundForm, { submitter }: SubmitEvent): void {
  const host = bound.element;
  const form = bound.getForm();
  host.addEventListener('submit', passOnSubmit);
  if (!('htmx' in window) || makesRequests(form)) return;
  if (host.hasAttribute('fetch')) withdrawFromBoost(form);
  else if (
    bound.supplier.isSupplied(form) &&
    !makesRequests(host) &&
    !staysWithForm(bound, submitter)
  )
    offerForBoost(host, form);
}

function onUse(event: Event): void {
  for (const element of event.composedPath() as HTMLButtonElement[]) {
    const { control, button } = rolesOf(element);
    // As with a native submit button, its own request takes the place of the submit.
    const isSubmitting = button && event.type === 'click' && element.type === 'submit';
    if (isSubmitting && isTriggeredBy(element, 'click', 'click') && element.form)
      event.preventDefault();
    if (control && 'htmx' in window && makesRequests(element) && !hx(element, 'trigger')) {
      element.setAttribute('hx-trigger', 'change');
      processAgain(element);
    }
  }
}

export function startTriggers(): void {
  for (const type of ['click', 'change']) addEventListener(type, onUse, true);
}
