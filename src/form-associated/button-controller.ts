import type { ReactiveController, XElement } from '../element/x-element.js';
import { signal, type Signal } from '../signals/signal.js';
import { intercept } from './events.js';
import { assistNativeInputs, requestSubmit, standIns } from './implicit-submission.js';
import { NameController } from './name-controller.js';
import { formOf, member, setForm } from './native-form.js';

const copiedAttributes = [
  'name',
  'value',
  'form',
  'formaction',
  'formenctype',
  'formmethod',
  'formnovalidate',
  'formtarget',
  'disabled',
];

/** Set by `<x-form>` while the submit that a button started is under way. */
export const busyButtons = new WeakMap<Element, Signal<boolean>>();

/**
 * Makes a form-associated element submit or reset its form when clicked, as its `type` says.
 * Only a native button can be a submitter, so a hidden one stands in for the host at that moment.
 */
export class ButtonController implements ReactiveController {
  readonly #host: XElement & { type: string };
  readonly #internals: ElementInternals;
  readonly #isBusy = signal(false);
  #standIn: HTMLButtonElement | undefined;

  constructor(host: XElement & { type: string }, internals: ElementInternals) {
    this.#host = host;
    this.#internals = internals;
    host.addController(this);
    new NameController(host, () => host.renderRoot.querySelector('[part~=control]'));
    standIns.set(host, () => this.#placeStandIn());
    busyButtons.set(host, this.#isBusy);
    intercept(host, 'click', (event) => {
      // The browser acts on a click of the stand-in by itself.
      if (event.composedPath()[0] !== this.#standIn)
        return () => event.defaultPrevented || this.#activate();
    });
  }

  get form(): HTMLFormElement | null {
    return this.#internals ? formOf(this.#host, this.#internals) : null;
  }

  set form(form: HTMLFormElement | string | null) {
    setForm(this.#host, form);
  }

  /** Whether an `<x-form>` is working on the submit that this button started. Reactive. */
  get isBusy(): boolean {
    return this.#isBusy.value;
  }

  hostConnected(): void {
    assistNativeInputs(this.#host.getRootNode());
  }

  #activate(): void {
    const { form } = this;
    if (!form || this.#host.matches(':disabled')) return;
    if (this.#host.type === 'submit') requestSubmit(form, this.#host);
    if (this.#host.type === 'reset') member(form, 'reset')();
  }

  #placeStandIn(): HTMLButtonElement {
    const button = (this.#standIn ??= Object.assign(document.createElement('button'), {
      hidden: true,
    }));
    for (const name of copiedAttributes) {
      const value = this.#host.getAttribute(name);
      if (value === null) button.removeAttribute(name);
      else button.setAttribute(name, value);
    }
    // Not at once: a listener may still pass it to `new FormData()`.
    setTimeout(() => button.remove());
    return this.#host.appendChild(button);
  }
}
