import { elementsOf, isSubmitButton, member, type Listed } from './native-form.js';

/** For each custom button, how to put a native one in its place for the browser to press. */
export const standIns = new WeakMap<Element, () => HTMLButtonElement>();

/** A control that holds a native input takes its place in the count of fields. */
function blocksImplicitSubmission(element: Listed): boolean {
  return (
    /^(text|search|tel|url|email|password|date|month|week|time|datetime-local|number)$/.test(
      element.type ?? '',
    ) && !element.querySelector('input')
  );
}

function defaultButton(form: HTMLFormElement): Listed | undefined {
  return elementsOf(form).find(isSubmitButton);
}

function hasOneField(form: HTMLFormElement): boolean {
  return elementsOf(form).filter(blocksImplicitSubmission).length === 1;
}

/** Does what Enter in a native `control` does. */
export function submitImplicitly(form: HTMLFormElement, control: Listed): void {
  const button = defaultButton(form);
  if (button) button.click();
  else if (blocksImplicitSubmission(control) && hasOneField(form)) member(form, 'requestSubmit')();
}

/** On Enter in a native input, the browser sees neither custom buttons nor custom fields. */
function assistNativeInput(event: Event): void {
  const { key, target } = event as KeyboardEvent;
  if (key !== 'Enter' || !(target instanceof HTMLInputElement) || !target.form) return;
  const button = defaultButton(target.form);
  if (button) standIns.get(button)?.();
  else if (blocksImplicitSubmission(target) && !hasOneField(target.form)) event.preventDefault();
}

export function assistNativeInputs(root: Node): void {
  root.addEventListener('keypress', assistNativeInput, true);
}

export function nativeSubmitter(submitter?: HTMLElement | null): HTMLElement | null {
  return submitter ? (standIns.get(submitter)?.() ?? submitter) : null;
}

export function requestSubmit(form: HTMLFormElement, submitter?: HTMLElement | null): void {
  member(form, 'requestSubmit')(nativeSubmitter(submitter));
}

/** The button that was pressed, given what a `submit` event names. */
export function realSubmitter(submitter: HTMLElement | null): HTMLElement | null {
  const parent = submitter?.parentElement;
  return parent && standIns.has(parent) ? parent : submitter;
}
