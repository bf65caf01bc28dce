import { afterDispatch } from '../platform/events.js';
import type { FormHost } from './form-host.js';

/**
 * Follows a native reset. The model is reset just before the browser resets the controls, and then
 * the bindings are told, since a foreign control does not say that it was reset.
 */
export class FormReset {
  readonly #form: FormHost;
  /** A reset that the browser is about to carry out, or has, with no event to say it is done. */
  #event: Event | undefined;

  constructor(form: FormHost) {
    this.#form = form;
  }

  begin(event: Event): void {
    if (event.target !== this.#form.getForm()) return;
    afterDispatch(event, () => {
      if (event.defaultPrevented) return;
      this.#form.binder.peek()!.model.reset();
      this.#event = event;
      setTimeout(() => this.finish());
    });
  }

  /** Does nothing unless the browser has just carried out a reset. */
  finish(): void {
    if (this.#event?.eventPhase !== Event.NONE) return;
    this.#event = undefined;
    this.#form.binder.peek()!.forEach((binding) => binding.controlsWereReset());
  }
}
