import type { Untyped } from '../rules/validator.js';
import type { FormModel } from './form-model.js';

/** One submit, from its start until `end` or a reset. `submit()` and `<x-form>` both go through it. */
export class SubmitAttempt {
  readonly aborter = new AbortController();
  /** Aborted by a reset. */
  readonly signal = this.aborter.signal;
  readonly #model: FormModel;

  constructor(
    model: FormModel,
    readonly end: () => void,
  ) {
    this.#model = model;
  }

  /** Throws as soon as the form is reset. */
  async wait(promise: PromiseLike<unknown>): Promise<void> {
    const { signal } = this;
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
    if (!signal.aborted) await Promise.race([promise, aborted]);
    signal.throwIfAborted();
  }

  /** Waits for the running checks, and then for those that edits have started meanwhile. */
  async settle(isUnsettled: () => boolean): Promise<void> {
    do await this.wait(this.#model.validate());
    while (isUnsettled());
  }

  /** Calls the model's `onSubmit`, if it has one. */
  async callHandler(values: object): Promise<unknown> {
    return this.#model.onSubmit?.(values, this.#model as Untyped);
  }
}
