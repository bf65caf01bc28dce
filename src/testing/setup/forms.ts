import { isFormAssociated, type View } from '../environment.js';
import {
  checkSubmitter,
  controlsOf,
  formOwner,
  isButton,
  isDisabled,
  isSubmitButton,
  type Listed,
} from './association.js';
import { addDefaultAction } from './default-action.js';
import { fireInvalid, internalsOf, isInvalid, notifyWithin } from './internals.js';
import { outerOf, patch, toList } from './patch.js';

/** What stands in for a `RadioNodeList`. */
function groupOf(controls: Listed[]): object {
  return Object.defineProperty(toList(controls), 'value', {
    get: () => controls.find(({ type, checked }) => type === 'radio' && checked)?.value ?? '',
    set(value) {
      const radio = controls.find((each) => each.type === 'radio' && each.value === value);
      if (radio) radio.checked = true;
    },
  });
}

/** What stands in for an `HTMLFormControlsCollection`. It is not live. */
function collectionOf(controls: Listed[]): object {
  const namedItem = (name: string): object | null => {
    const named = controls.filter((each) => [each.id, each.getAttribute('name')].includes(name));
    return named.length > 1 ? groupOf(named) : (named[0] ?? null);
  };
  const collection = {
    ...controls,
    length: controls.length,
    item: (index: number) => controls[index] ?? null,
    namedItem,
    [Symbol.iterator]: () => controls.values(),
  };
  return new Proxy(collection, {
    get: (target, key) =>
      Reflect.get(target, key) ?? ((typeof key === 'string' && namedItem(key)) || undefined),
  });
}

/** Fires `invalid` at each invalid control. Gives them, and those whose event was not cancelled. */
function validate(form: HTMLFormElement): { isValid: boolean; unhandled: Listed[] } {
  notifyWithin(form.getRootNode());
  const invalid = controlsOf(form).filter(isInvalid);
  return { isValid: !invalid.length, unhandled: invalid.filter(fireInvalid) };
}

function reportValidity(form: HTMLFormElement): boolean {
  const { isValid, unhandled } = validate(form);
  const [first] = unhandled;
  if (first) (internalsOf(first)?.anchor ?? first).focus();
  return isValid;
}

/** A form that holds no custom control, and is in no custom form, is left to the DOM's own code. */
function isOurs(form: HTMLFormElement): boolean {
  for (let outer = form.parentElement; outer; outer = outer.parentElement)
    if (internalsOf(outer)) return true;
  return controlsOf(form).some(isFormAssociated);
}

function requestSubmit(view: View, form: HTMLFormElement, submitter: HTMLElement | null): void {
  if (submitter) checkSubmitter(form, submitter);
  const skipsChecks = form.hasAttribute('novalidate') || submitter?.hasAttribute('formnovalidate');
  if (!form.isConnected || !(skipsChecks || reportValidity(form))) return;
  const event = new view.SubmitEvent('submit', { bubbles: true, cancelable: true, submitter });
  if (!form.dispatchEvent(event)) return;
  const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  if (method?.toLowerCase() !== 'dialog') form.submit();
  else form.closest('dialog')?.close(submitter?.getAttribute('value') ?? undefined);
}

/** Set while the DOM's own `reset()` runs, whose event would be a second one. */
let isResetMuted = false;

function muteReset(event: Event): void {
  if (isResetMuted) event.stopImmediatePropagation();
}

/** The event is fired here, since happy-dom fires its own too late to be cancelled. */
function reset(view: View, form: HTMLFormElement, resetNatives: () => void): void {
  if (!form.dispatchEvent(new view.Event('reset', { bubbles: true, cancelable: true }))) return;
  // The window does not see into a shadow root.
  form.getRootNode().addEventListener('reset', muteReset, true);
  isResetMuted = true;
  try {
    resetNatives();
  } finally {
    isResetMuted = false;
  }
  for (const control of controlsOf(form)) {
    if (isFormAssociated(control))
      (control as { formResetCallback?(): void }).formResetCallback?.();
    // Both DOMs keep the files, and happy-dom chooses one option where there may be several or none.
    else if (control.type === 'file') control.value = '';
    else if (control.type === 'select-multiple')
      for (const option of control.querySelectorAll('option'))
        option.selected = option.hasAttribute('selected');
  }
}

export function installForms(view: View): void {
  view.addEventListener('reset', muteReset, true);

  patch(view.HTMLFormElement.prototype, (original) => ({
    get elements(): object {
      const form = outerOf(this);
      if (!isOurs(form)) return Reflect.get(original, 'elements', this);
      return collectionOf(controlsOf(form).filter(({ type }) => type !== 'image'));
    },
    get length(): number {
      return this.elements.length;
    },
    checkValidity() {
      const form = outerOf(this);
      return isOurs(form) ? validate(form).isValid : original.checkValidity.call(this);
    },
    reportValidity() {
      const form = outerOf(this);
      return isOurs(form) ? reportValidity(form) : original.reportValidity.call(this);
    },
    requestSubmit(submitter?: HTMLElement) {
      const form = outerOf(this);
      if (isOurs(form)) requestSubmit(view, form, submitter ?? null);
      else original.requestSubmit.call(this, submitter);
    },
    reset() {
      const form = outerOf(this);
      if (isOurs(form)) reset(view, form, () => original.reset.call(this));
      else original.reset.call(this);
    },
  }));

  // jsdom's buttons, and user-event's Enter, go round the methods above.
  addDefaultAction(view, 'click', (event) => {
    const button = (event.composedPath() as Listed[]).find(isButton);
    const form = button && button.type !== 'button' ? formOwner(button) : null;
    if (!button || !form || !isOurs(form) || isDisabled(button)) return;
    event.preventDefault();
    if (isSubmitButton(button)) form.requestSubmit(button);
    else form.reset();
  });
  addDefaultAction(view, 'keypress', (event, input: Listed) => {
    const isInField = input.localName === 'input' && !isButton(input);
    const form = event.key === 'Enter' && isInField ? formOwner(input) : null;
    if (!form || !isOurs(form)) return;
    event.preventDefault();
    // Where there is no button, the tags have cancelled the key unless this is the only field.
    const button = controlsOf(form).find(isSubmitButton);
    if (button) button.click();
    else form.requestSubmit();
  });
}
