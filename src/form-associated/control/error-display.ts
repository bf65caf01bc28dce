import { transaction } from '../../signals/scheduler.js';
import { signal } from '../../signals/signal.js';
import { afterPress } from '../platform/press.js';

/** When an error first shows: on leaving an edited control, on the first edit, or on submit. */
export type ValidateOn = 'blur' | 'input' | 'submit';

/** Decides when a control that is invalid says so. */
export class ErrorDisplay {
  readonly shown = signal('');
  readonly isTouched = signal(false);
  readonly #isRevealed = signal(false);
  readonly #validateOn: () => string | null | undefined;
  /** After a refused submit, an error shows as soon as there is one. */
  #isLive = false;
  #next = '';
  wasEdited = false;

  constructor(validateOn: () => string | null | undefined) {
    this.#validateOn = validateOn;
  }

  /** Call before the value changes. */
  edited(): void {
    this.wasEdited = true;
    // Someone who is changing a good value is not told off half-way.
    this.#isRevealed.value =
      this.#isLive || this.#validateOn() === 'input' || this.shown.peek() !== '';
  }

  left(): void {
    if (!this.wasEdited) return;
    this.isTouched.value = true;
    if (this.#validateOn() !== 'submit') this.#isRevealed.value = true;
  }

  reveal(): void {
    this.#isLive = this.isTouched.value = this.#isRevealed.value = true;
  }

  reset(): void {
    this.wasEdited = this.#isLive = this.isTouched.value = this.#isRevealed.value = false;
  }

  /** Takes the control's present error. Its reads are reactive. */
  update(error: string, isForced: boolean): void {
    this.#next = this.#isRevealed.value || isForced ? error : '';
    if (this.#next !== this.shown.peek()) afterPress(this.#show);
  }

  readonly #show = (): void => void (this.shown.value = this.#next);
}

/** Tells `display` when focus leaves the control. */
export function noteLeaving(control: HTMLElement, display: ErrorDisplay): void {
  control.addEventListener('focusout', ({ relatedTarget }) => {
    // Switching windows blurs a control without leaving it.
    const { activeElement } = control.getRootNode() as Document;
    if (!control.contains((relatedTarget as Node | null) ?? activeElement))
      transaction(() => display.left());
  });
}

/** Shows the error in place of the browser's bubble, unless a listener cancels `invalid`. */
export function reportValidity(
  control: HTMLElement & { checkValidity(): boolean },
  display: ErrorDisplay,
): boolean {
  let refusal: Event | undefined;
  const listener = (event: Event): unknown => (refusal = event);
  control.addEventListener('invalid', listener, true);
  const isValid = control.checkValidity();
  control.removeEventListener('invalid', listener, true);
  if (!isValid && !refusal?.defaultPrevented) {
    display.reveal();
    control.focus();
  }
  return isValid;
}
