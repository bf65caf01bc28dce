import { isScriptUrl } from '../../element/safe-url.js';
import type { SubmitAttempt } from '../../form/model/submit-attempt.js';
import type { Signal } from '../../signals/signal.js';
import type { ModelBinder } from '../binding/model-binder.js';
import { afterDispatch } from '../platform/events.js';
import { member } from '../platform/native-form.js';
import { rolesOf } from '../roles.js';
import { nativeSubmitter, realSubmitter, requestSubmit } from './implicit-submission.js';
import { send, settingOf, type Reply } from './send.js';

export interface SubmitDetail<Values = Record<string, unknown>> {
  values: Values;
  formData: FormData;
  submitter: HTMLElement | null;
  /** Keeps the form busy, and unsent, until `promise` settles. A rejection stops the submit. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

export interface InvalidDetail {
  /** The first message for each path. */
  errors: Record<string, string>;
}

export type SuccessDetail = Pick<Reply, 'response' | 'data'>;

export interface ErrorDetail extends Partial<Reply> {
  /** Why no answer came, or what a `waitUntil` promise was rejected with. */
  error?: unknown;
}

/** What a submission needs of its `<x-form>`. */
export interface SubmissionContext {
  readonly host: HTMLElement;
  readonly form: HTMLFormElement;
  readonly binder: ModelBinder;
  readonly isValidated: boolean;
  readonly hasFailed: Signal<boolean>;
  reread(): void;
  focusError(): void;
  /** The values have been taken off the form's hands, as far as it can tell. */
  succeeded(): void;
}

/** React's `action` for a form that a function handles. It can do no more than throw its text. */
const REACT_PLACEHOLDER = /^javascript:throw new Error\('(?:[\w ,.()]|\\')*'\)$/;

export function holdBack(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Takes a submit attempt through the page's events. If nothing has to be waited for, the browser's
 * own `submit` event goes on its way. Otherwise it is held back, and raised again when all is ready.
 * Either way the page's listeners hear of a submit once, and only when it is valid.
 */
export class Submission {
  /** Set while this submission raises its own `submit` event. */
  onOwnEvent: ((event: SubmitEvent) => void) | undefined;
  isAccepted = false;

  readonly #context: SubmissionContext;
  readonly #event: SubmitEvent;
  readonly #submitter: HTMLElement | null;
  readonly #isValidated: boolean;
  readonly #attempt: SubmitAttempt;
  #isHeld = false;

  constructor(context: SubmissionContext, event: SubmitEvent) {
    this.#context = context;
    this.#event = event;
    this.#submitter = realSubmitter(event.submitter);
    this.#isValidated = context.isValidated && !this.#submitter?.hasAttribute('formnovalidate');
    context.hasFailed.value = false;
    this.#attempt = context.binder.model.beginSubmit(this.#isValidated);
  }

  async run(): Promise<void> {
    const isBusy = rolesOf(this.#submitter).button?.isBusy;
    if (isBusy) isBusy.value = true;
    try {
      this.#refuseScriptUrl();
      const rest = this.#isUnsettled
        ? this.#settle().then(() => (this.#refusesNow() ? undefined : this.#announce()))
        : !this.#refuses() && this.#announce();
      if (rest) await rest;
    } catch (error) {
      if (!this.#attempt.signal.aborted) this.#fail({ error });
    } finally {
      if (isBusy) isBusy.value = false;
      this.#attempt.end();
    }
  }

  #refuseScriptUrl(): void {
    const { host, form } = this.#context;
    const urls = [host.getAttribute('action'), settingOf('action', form, this.#submitter)];
    if (!urls.some((url) => isScriptUrl(url) && !REACT_PLACEHOLDER.test(url!))) return;
    this.#hold();
    throw new TypeError(`<${host.localName}> does not submit to a javascript: URL.`);
  }

  get #isUnsettled(): boolean {
    const { model } = this.#context.binder;
    return this.#isValidated && model.isValidating && !model.hasError();
  }

  #settle(): Promise<void> {
    this.#hold();
    return this.#attempt.settle(() => this.#isUnsettled);
  }

  #announce(): Promise<void> | undefined {
    this.isAccepted = true;
    const { model } = this.#context.binder;
    const waits: PromiseLike<unknown>[] = [];
    const formData = this.#readFormData();
    // A form that was removed while it waited has taken its controls' checks with it.
    const wasChecked = this.#context.form.isConnected;
    const isAllowed = this.#fire<SubmitDetail>('x-submit', {
      values: model.submittedValues,
      formData,
      submitter: this.#submitter,
      waitUntil: (promise) => void waits.push(promise),
    });
    if (!isAllowed || this.#attempt.signal.aborted) this.#hold();
    else if (model.onSubmit && wasChecked)
      waits.push(this.#attempt.callHandler(model.submittedValues));
    if (waits.length || (isAllowed && this.#isHeld))
      return this.#resume(waits, isAllowed, formData);
    // A listener may have refused the values with `setErrors()`.
    if (!this.#refusesNow() && isAllowed && !this.#endsByRemoval())
      return this.#deliver(this.#event, formData);
  }

  async #resume(
    waits: PromiseLike<unknown>[],
    isAllowed: boolean,
    formData: FormData,
  ): Promise<void> {
    this.#hold();
    await this.#attempt.wait(Promise.all(waits));
    // A form ignores a submit that is requested in the same task as its last one.
    if (isAllowed) await this.#attempt.wait(new Promise((resolve) => setTimeout(resolve)));
    // People can go on typing while they wait.
    if (isAllowed && this.#isUnsettled) await this.#settle();
    if (this.#refusesNow()) return;
    // The listener that cancelled has done the sending itself, and was waited for.
    if (!isAllowed) return this.#context.succeeded();
    if (this.#endsByRemoval()) return;

    let delivery: Promise<void> | undefined;
    this.onOwnEvent = (event) => (delivery = this.#deliver(event, formData));
    requestSubmit(this.#context.form, this.#presentSubmitter);
    this.onOwnEvent = undefined;
    await delivery;
  }

  /** A removed form sends nothing. If it had nowhere to send to, its listeners have done all. */
  #endsByRemoval(): boolean {
    const { host, form, succeeded } = this.#context;
    if (form.isConnected) return false;
    if (!host.hasAttribute('fetch') && settingOf('action', form, this.#submitter) === null)
      succeeded();
    return true;
  }

  /** Lets the page's listeners have the event, and then sends unless one of them objects. */
  #deliver(event: SubmitEvent, formData: FormData): Promise<void> | undefined {
    const { host, form } = this.#context;
    const isDialog = settingOf('method', form, this.#submitter)?.toLowerCase() === 'dialog';
    if (isDialog || !host.hasAttribute('fetch')) {
      const hasTarget = isDialog || settingOf('action', form, this.#submitter) !== null;
      afterDispatch(event, () => {
        if (!event.defaultPrevented) this.#context.succeeded();
        if (!hasTarget) event.preventDefault();
      });
      return;
    }
    return new Promise((resolve) =>
      afterDispatch(event, () => {
        resolve(event.defaultPrevented ? undefined : this.#fetch(formData));
        event.preventDefault();
      }),
    );
  }

  async #fetch(formData: FormData): Promise<void> {
    const { form, binder } = this.#context;
    const reply = await send(form, this.#submitter, formData, this.#attempt.signal);
    const { response, data, errors = {} } = reply;
    const byPath = new Map<string, string[]>();
    for (const [key, messages] of Object.entries(errors)) {
      const path = binder.pathOf(key);
      byPath.set(path, [...(byPath.get(path) ?? []), ...messages]);
    }
    binder.model.setErrors(Object.fromEntries(byPath));
    // Listeners may reset the form or submit it again.
    this.#attempt.end();
    if (!response.ok) return this.#fail(reply);
    this.#context.succeeded();
    this.#fire<SuccessDetail>('x-success', { response, data });
  }

  #fail(detail: ErrorDetail): void {
    if (!this.#fire('x-error', detail)) return;
    // The errors may all be for fields that are disabled, and so show nowhere.
    if (!detail.errors || !this.#context.binder.model.hasError())
      this.#context.hasFailed.value = true;
    this.#context.focusError();
  }

  /** For after a wait or a listener, either of which may have changed the controls. */
  #refusesNow(): boolean {
    this.#context.reread();
    return this.#refuses();
  }

  #refuses(): boolean {
    const { form, binder, focusError } = this.#context;
    if (!this.#isValidated || !binder.model.hasError()) return false;
    this.#hold();
    this.isAccepted = false;
    binder.reveal();
    // For the `invalid` events of a refused submit.
    member(form, 'checkValidity')();
    focusError();
    this.#fire<InvalidDetail>('x-invalid', {
      errors: binder.model.allErrors,
    });
    return true;
  }

  #readFormData(): FormData {
    return new FormData(this.#context.form, nativeSubmitter(this.#presentSubmitter));
  }

  /** The page may have removed the button during a wait. */
  get #presentSubmitter(): HTMLElement | null {
    return this.#submitter?.isConnected ? this.#submitter : null;
  }

  #hold(): void {
    if (!this.#isHeld) holdBack(this.#event);
    this.#isHeld = true;
  }

  #fire<Detail>(type: string, detail: Detail): boolean {
    const cancelable = type === 'x-submit' || type === 'x-error';
    return this.#context.host.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, cancelable }),
    );
  }
}
