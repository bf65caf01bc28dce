import { isScriptUrl } from '../../element/safe-url.js';
import type { ReactiveController, XElement } from '../../element/x-element.js';
import { signal } from '../../signals/signal.js';
import { autofocus, watchOverlays } from '../platform/autofocus.js';
import { intercept } from '../platform/events.js';
import { OWN_SUBMITTER, assistNativeInputs, requestSubmit } from './implicit-submission.js';
import { NameController } from '../naming/name-controller.js';
import { member, setForm } from '../platform/native-form.js';
import { awaitLibraries, hypermedia, watchForLibraries } from '../platform/page-libraries.js';
import { addRoles, formOf } from '../roles.js';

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

/**
 * Makes a form-associated element submit or reset its form when clicked, as its `type` says.
 * Only a native button can be a submitter, so a hidden one stands in for the host at that moment.
 */
export class ButtonController implements ReactiveController {
  readonly #host: XElement & { type: string };
  readonly #internals: ElementInternals;
  readonly #isBusy = signal(false);
  #submitter: HTMLButtonElement | undefined;

  constructor(host: XElement & { type: string }, internals: ElementInternals) {
    this.#host = host;
    this.#internals = internals;
    host.addController(this);
    new NameController(host, () => this.#control);
    addRoles(host, {
      button: { isBusy: this.#isBusy, placeSubmitter: () => this.#placeSubmitter() },
    });
    intercept(host, 'click', (event) => {
      if (!(event instanceof MouseEvent)) return;
      const pressed = event.composedPath()[0] as Element;
      if (pressed !== this.#submitter && !pressed.hasAttribute?.(OWN_SUBMITTER)) {
        const form = host.type === 'submit' ? this.form : null;
        if (form && awaitLibraries(event, form, () => host.click())) return;
        const isOnHost = pressed === host;
        this.#passOnTargets();
        return () => event.defaultPrevented || this.#activate(isOnHost);
      }
      // Enter in a native input pressed the hidden button. The page is to see the host pressed.
      event.preventDefault();
      event.stopImmediatePropagation();
      host.click();
    });
  }

  get form(): HTMLFormElement | null {
    return formOf(this.#host, this.#internals);
  }

  set form(form: HTMLFormElement | string | null) {
    setForm(this.#host, form);
  }

  /** Whether an `<x-form>` is working on the submit that this button started. Reactive. */
  get isBusy(): boolean {
    return this.#isBusy.value;
  }

  hostConnected(): void {
    const root = this.#host.getRootNode();
    assistNativeInputs(root);
    watchOverlays(root);
    watchForLibraries();
  }

  hostUpdated(): void {
    autofocus(this.#host);
  }

  get #control(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('[part~=control]');
  }

  /** Lets the inner button work a popover or a dialog, whose id it cannot see. */
  #passOnTargets(): void {
    const host = this.#host;
    const isFree = host.isConnected && (host.type === 'button' || !this.form);
    const find = (attribute: string): Element | null =>
      isFree
        ? (host.getRootNode() as Document).getElementById(host.getAttribute(attribute) ?? '')
        : null;
    Object.assign(this.#control ?? {}, {
      popoverTargetElement: find('popovertarget'),
      popoverTargetAction: host.getAttribute('popovertargetaction'),
      commandForElement: find('commandfor'),
      command: host.getAttribute('command'),
    });
  }

  #activate(isOnHost: boolean): void {
    const { form } = this;
    // `click()` and labels miss the inner button, which is the one that works a popover.
    if (isOnHost) this.#control?.dispatchEvent(new MouseEvent('click'));
    if (!form || this.#host.matches(':disabled')) return;
    const { type, localName } = this.#host;
    if (type === 'reset') member(form, 'reset')();
    if (type !== 'submit') return;
    if (isScriptUrl(this.#host.getAttribute('formaction')))
      throw new TypeError(`<${localName}> does not submit to a javascript: URL.`);
    requestSubmit(form, this.#host);
  }

  #placeSubmitter(): HTMLButtonElement {
    const given = this.#host.querySelector<HTMLButtonElement>(`[${OWN_SUBMITTER}]`);
    const button =
      given ??
      (this.#submitter ??= Object.assign(document.createElement('button'), { hidden: true }));
    for (const name of copiedAttributes) {
      const value = this.#host.getAttribute(name);
      if (value === null) button.removeAttribute(name);
      else button.setAttribute(name, value);
    }
    hypermedia?.markSubmitter(this.#host, button);
    if (given) return given;
    // Not at once: a listener may still pass it to `new FormData()`.
    setTimeout(() => button.remove());
    return this.#host.appendChild(button);
  }
}
