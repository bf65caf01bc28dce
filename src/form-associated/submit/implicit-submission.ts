import type { Signal } from '../../signals/signal.js';
import { intercept } from '../platform/events.js';
import { isByUser } from '../platform/imitation.js';
import { elementsOf, isSubmitButton, member, type Listed } from '../platform/native-form.js';
import { rolesOf } from '../roles.js';

/** Marks a hidden native button that a framework has put in a custom one, to be its submitter. */
export const OWN_SUBMITTER = 'x-submitter';

export interface CustomButton {
  /** Set by `<x-form>` while the submit that the button started is under way. */
  readonly isBusy: Signal<boolean>;
  /** Puts a hidden native button inside it for a moment, since only that can be a submitter. */
  placeSubmitter(): HTMLButtonElement;
}

/** A control is what its inner input is. One that the page put inside it is counted by itself. */
function blocksImplicitSubmission(element: Listed): boolean {
  const inner = element.shadowRoot?.querySelector<HTMLInputElement>('input[part~=control]');
  return (
    /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/.test(
      (inner ?? element).type ?? '',
    ) && !element.querySelector('input')
  );
}

/** In tree order, with the image buttons that `form.elements` leaves out. */
function submitButtons(form: HTMLFormElement): Listed[] {
  return [...(form.getRootNode() as ParentNode).querySelectorAll<Listed>('*')].filter(
    (element) => isSubmitButton(element) && element.form === form,
  );
}

function hasOneField(form: HTMLFormElement): boolean {
  return elementsOf(form).filter(blocksImplicitSubmission).length === 1;
}

function submitImplicitly(form: HTMLFormElement, control: Listed): void {
  const isField = blocksImplicitSubmission(control) || control.querySelector('input');
  // From a checkbox, Chromium passes over a disabled button. Firefox and the standard stop at it.
  const [button] = submitButtons(form);
  if (button) button.click();
  else if (isField && hasOneField(form)) member(form, 'requestSubmit')();
}

/** Makes Enter in a custom control do what it does in a native input. `before` runs first. */
export function submitOnEnter(
  control: Listed,
  focusTarget: () => Element | null,
  before?: () => void,
): void {
  // Unlike keydown, keypress is not fired for the Enter that ends an IME composition.
  intercept(control, 'keypress', (event) => {
    const source = event.composedPath()[0];
    const isNative = source instanceof HTMLInputElement && source.form;
    const isEnter = isByUser(event) && (event as KeyboardEvent).key === 'Enter';
    if (!isEnter || isNative || !focusTarget()?.matches(':focus-within')) return;
    return () => {
      if (event.defaultPrevented) return;
      before?.();
      if (control.form) submitImplicitly(control.form, control);
    };
  });
}

/** On Enter in a native input, the browser sees neither custom buttons nor custom fields. */
function assistNativeInput(event: Event): void {
  const { key, target } = event as KeyboardEvent;
  if (key !== 'Enter' || !(target instanceof HTMLInputElement) || !target.form) return;
  const [button] = submitButtons(target.form);
  if (button) rolesOf(button).button?.placeSubmitter();
  else if (blocksImplicitSubmission(target) && !hasOneField(target.form)) event.preventDefault();
}

export function assistNativeInputs(root: Node): void {
  root.addEventListener('keypress', assistNativeInput, true);
}

export function nativeSubmitter(submitter?: HTMLElement | null): HTMLElement | null {
  return rolesOf(submitter).button?.placeSubmitter() ?? submitter ?? null;
}

export function requestSubmit(form: HTMLFormElement, submitter?: HTMLElement | null): void {
  member(form, 'requestSubmit')(nativeSubmitter(submitter) ?? undefined);
}

/** The button that was pressed, given what a `submit` event names. */
export function realSubmitter(submitter: HTMLElement | null): HTMLElement | null {
  const parent = submitter?.parentElement;
  return rolesOf(parent).button ? parent! : submitter;
}
