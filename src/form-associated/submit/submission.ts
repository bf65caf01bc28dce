import { isScriptUrl } from '../../element/safe-url.js';
import type { SubmitAttempt } from '../../form/model/submit-attempt.js';
import type { ModelBinder } from '../binding/model-binder.js';
import type { DraftKeeper } from '../draft/draft.js';
import type { BoundForm } from '../form/bound-form.js';
import { afterDispatch } from '../platform/events.js';
import { elementsOf, member } from '../platform/native-form.js';
import { rolesOf } from '../roles.js';
import type { Failure, Outgoing, Reply } from '../sending/types.js';
import { nativeSubmitter, realSubmitter, requestSubmit } from './implicit-submission.js';

/** @sealed */
export interface SubmitDetail<Values = Record<string, unknown>> {
  values: Values;
  formData: FormData;
  /** Those that `fetch` is to send, which a listener may change. */
  headers: Headers;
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

  readonly #bound: BoundForm;
  readonly #host: HTMLElement;
  readonly #form: HTMLFormElement;
  readonly #binder: ModelBinder;
  /** Kept here, since a page often removes the form as soon as it has the values. */
  readonly #draft: DraftKeeper | undefined;
  readonly #event: SubmitEvent;
  readonly #submitter: HTMLElement | null;
  readonly #isValidated: boolean;
  readonly #attempt: SubmitAttempt;
  #isHeld = false;
  /** What `onSubmit` and the `waitUntil` promises gave. */
  #results: unknown[] = [];

  constructor(bound: BoundForm, event: SubmitEvent) {
    this.#bound = bound;
    this.#host = bound.element;
    this.#form = event.target as HTMLFormElement;
    this.#binder = bound.binder.value!;
    this.#draft = bound.draft.keeper;
    this.#event = event;
    this.#submitter = realSubmitter(event.submitter);
    this.#isValidated =
      bound.supplier.isValidated(this.#form) && !this.#submitter?.hasAttribute('formnovalidate');
    bound.failure.value = undefined;
    this.#attempt = this.#binder.model.beginSubmit(this.#isValidated);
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
      this.#hold();
      if (!this.#attempt.signal.aborted) this.#fail({ error });
    } finally {
      if (isBusy) isBusy.value = false;
      this.#attempt.end();
    }
  }

  #refuseScriptUrl(): void {
    const host = this.#host;
    const urls = [host.getAttribute('action'), this.#setting('action')];
    if (!urls.some((url) => isScriptUrl(url) && !REACT_PLACEHOLDER.test(url!))) return;
    throw new TypeError(`<${host.localName}> does not submit to a javascript: URL.`);
  }

  get #isUnsettled(): boolean {
    const { model } = this.#binder;
    if (!model.isValidating) return false;
    if (this.#isValidated && !this.#bound.hasBlockingError) return true;
    // A value that is still being looked up must be sent, and may mend the errors.
    return elementsOf(this.#form).some((each) => rolesOf(each).control?.subject.lookup);
  }

  #settle(): Promise<void> {
    this.#hold();
    return this.#attempt.settle(() => this.#isUnsettled);
  }

  #announce(): Promise<void> | undefined {
    this.isAccepted = true;
    const { model } = this.#binder;
    const waits: PromiseLike<unknown>[] = [];
    const formData = new window.FormData(this.#form, nativeSubmitter(this.#presentSubmitter));
    this.#attempt.noteSent();
    // A form that was removed while it waited has taken its controls' checks with it.
    const wasChecked = this.#form.isConnected;
    const detail = {
      values: model.submittedValues,
      formData,
      headers: new Headers(this.#bound.element.headers ?? {}),
      submitter: this.#submitter,
    };
    const outgoing: Outgoing = {
      ...detail,
      entries: [...formData],
      attempt: this.#attempt,
      setting: (name) => this.#setting(name),
    };
    const isAllowed = this.#fire<SubmitDetail>('x-submit', {
      ...detail,
      waitUntil: (promise) => void waits.push(promise),
    });
    if (!isAllowed || this.#attempt.signal.aborted) this.#hold();
    else if (model.onSubmit && wasChecked)
      waits.push(this.#attempt.callHandler(model.submittedValues));
    if (waits.length || (isAllowed && this.#isHeld))
      return this.#resume(waits, isAllowed, outgoing);
    // A listener may have refused the values with `setErrors()`.
    if (!this.#refusesNow() && isAllowed && !this.#endsByRemoval())
      return this.#deliver(this.#event, outgoing);
  }

  async #resume(
    waits: PromiseLike<unknown>[],
    isAllowed: boolean,
    outgoing: Outgoing,
  ): Promise<void> {
    this.#hold();
    this.#results = await this.#attempt.wait(Promise.all(waits));
    // A form ignores a submit that is requested in the same task as its last one.
    if (isAllowed) await this.#attempt.wait(new Promise((resolve) => setTimeout(resolve)));
    // People can go on typing while they wait.
    if (isAllowed && this.#isUnsettled) await this.#settle();
    if (this.#refusesNow()) return;
    if (this.#attempt.hasLostError) return this.#fail({});
    // The listener that cancelled has done the sending itself, and was waited for.
    if (!isAllowed) return this.#handOver(this.#results);
    if (this.#endsByRemoval()) return;

    let delivery: Promise<void> | undefined;
    this.onOwnEvent = (event) => (delivery = this.#deliver(event, outgoing));
    requestSubmit(this.#form, this.#presentSubmitter);
    this.onOwnEvent = undefined;
    await delivery;
  }

  /** A removed form sends nothing. If it had nowhere to send to, its listeners have done all. */
  #endsByRemoval(): boolean {
    if (this.#form.isConnected) return false;
    if (!this.#host.hasAttribute('fetch') && this.#setting('action') === null)
      this.#handOver(this.#results);
    return true;
  }

  /** Lets the page's listeners have the event, and then sends unless one of them objects. */
  #deliver(event: SubmitEvent, outgoing: Outgoing): Promise<void> | undefined {
    const isDialog = this.#setting('method')?.toLowerCase() === 'dialog';
    if (isDialog || !this.#host.hasAttribute('fetch')) {
      const isSent = !isDialog && this.#setting('action') !== null;
      afterDispatch(event, () => {
        if (!event.defaultPrevented) this.#handOver(isSent ? undefined : this.#results);
        if (isSent || isDialog) return;
        if (!event.defaultPrevented && !this.#isHeld) this.#warnOfNoAction();
        event.preventDefault();
      });
      return;
    }
    return new Promise((resolve) =>
      afterDispatch(event, () => {
        resolve(event.defaultPrevented ? undefined : this.#fetch(outgoing));
        event.preventDefault();
      }),
    );
  }

  /** A native form would post to its page, and a server's template often counts on that. */
  #warnOfNoAction(): void {
    if (this.#setting('method')?.toLowerCase() === 'post')
      console.warn(
        `<${this.#host.localName}> has no action, so nothing was sent. action="" posts to this page.`,
      );
  }

  async #fetch(outgoing: Outgoing): Promise<void> {
    const { send } = await this.#attempt.wait(this.#bound.loadSending());
    const { detail, failure } = await send(this.#bound, outgoing);
    this.#attempt.isFetched = true;
    this.#binder.model.setErrors(detail.errors ?? {});
    this.#attempt.isFetched = false;
    // Listeners may reset the form or submit it again.
    this.#attempt.end();
    if (failure) return this.#fail(detail, failure);
    this.#handOver([detail.response, detail.data]);
    this.#fire<SuccessDetail>('x-success', detail);
  }

  /** The values are off the form's hands. A native submit has no `answers` to say how it went. */
  #handOver(answers: unknown[] | undefined): void {
    (this.#bound.draft.keeper ?? this.#draft)?.submitted(answers);
  }

  #fail(detail: ErrorDetail, failure: Failure = { key: 'submitFailed' }): void {
    const bound = this.#bound;
    const { model } = this.#binder;
    const focused = document.activeElement;
    model.answered = this.#attempt;
    const isOursToShow = this.#fire('x-error', detail);
    model.answered = undefined;
    const isExplained = bound.showsGivenErrors;
    if (isOursToShow && !(isExplained && detail.response)) bound.failure.value = failure;
    // A listener that shows a message of its own may have put focus on it.
    if (isOursToShow || (isExplained && document.activeElement === focused)) bound.focusError();
  }

  /** For after a wait or a listener, either of which may have changed the controls. */
  #refusesNow(): boolean {
    this.#bound.reread();
    return this.#refuses();
  }

  #refuses(): boolean {
    const binder = this.#binder;
    if (!this.#isValidated || !this.#bound.hasBlockingError) return false;
    this.#hold();
    this.isAccepted = false;
    binder.reveal();
    // For the `invalid` events of a refused submit.
    member(this.#form, 'checkValidity')();
    this.#bound.focusError();
    this.#fire<InvalidDetail>('x-invalid', {
      errors: binder.model.allErrors,
    });
    return true;
  }

  /** The form's `action`, `method` or `enctype`, unless the submitter has one of its own. */
  #setting(name: string): string | null {
    return this.#submitter?.getAttribute(`form${name}`) ?? this.#form.getAttribute(name);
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
    return this.#host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, cancelable }));
  }
}
