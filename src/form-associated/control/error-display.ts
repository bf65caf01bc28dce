import { change } from '../../form/model/change.js';
import { signal } from '../../signals/signal.js';
import { afterPress } from '../platform/press.js';

/**
 * When an error first shows: on leaving an edited control, on the first edit, or on submit. With
 * `manual` another library owns the errors, and only the `error` that it sets shows.
 */
export type ValidateOn = 'blur' | 'input' | 'submit' | 'manual';

/** A control or a group. */
interface DisplayOwner {
  readonly validateOn: string | null | undefined;
  /** Its `error` attribute. */
  readonly outsideError: string;
  errorShown?(error: string): void;
}

/** Decides when a control or a group that is invalid says so. */
export class ErrorDisplay {
  readonly shown = signal('');
  wasEdited = false;

  readonly #owner: DisplayOwner;
  readonly #isRevealed = signal(false);
  /** After a refused submit, an error shows as soon as there is one. */
  #isLive = false;
  #wasLeft = false;
  #next = '';

  constructor(owner: DisplayOwner) {
    this.#owner = owner;
  }

  /** Whether nothing has happened yet that could show an error: no visit and no submit. */
  get isIdle(): boolean {
    return !this.#wasLeft && !this.#isLive;
  }

  /** Call before the result of the edit is shown. */
  edited(): void {
    this.wasEdited = true;
    // Someone who is changing a good value is not shown an error half-way.
    this.#isRevealed.value =
      this.#isLive || this.#owner.validateOn === 'input' || this.shown.peek() !== '';
  }

  /** Says whether leaving counts, which it does only after an edit. */
  left(): boolean {
    if (!this.wasEdited) return false;
    if (this.#owner.validateOn !== 'submit') this.#isRevealed.value = true;
    return (this.#wasLeft = true);
  }

  reveal(): void {
    this.#isLive = this.#isRevealed.value = true;
  }

  reset(): void {
    this.wasEdited = this.#wasLeft = this.#isLive = this.#isRevealed.value = false;
  }

  /** Takes the present error. Its reads are reactive. */
  update(error: string, isForced: boolean): void {
    const owner = this.#owner;
    const isDue = (this.#isRevealed.value || isForced) && error && owner.validateOn !== 'manual';
    this.#next = owner.outsideError || (isDue ? error : '');
    if (this.#next === this.shown.peek()) return;
    afterPress(() => {
      owner.errorShown?.(this.#next);
      this.shown.value = this.#next;
    });
  }
}

/** Calls `listener` when focus leaves the element and all that is inside it. */
export function onLeaving(element: HTMLElement, listener: () => void): void {
  element.addEventListener('focusout', ({ relatedTarget }) => {
    // Switching windows blurs a control without leaving it.
    const { activeElement } = element.getRootNode() as Document;
    if (!element.contains((relatedTarget as Node | null) ?? activeElement)) change(listener);
  });
}
