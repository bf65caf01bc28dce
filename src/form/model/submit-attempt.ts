import { isIndex, splitPath } from '../paths.js';
import type { Untyped } from '../rules/validator.js';
import type { FieldNode } from './field-node.js';
import type { FormModel } from './form-model.js';
import { noteValues } from './saved-values.js';

/** By the path that a field was sent under, a function that finds the field wherever it is now. */
export type SentFields = Map<string, () => FieldNode | undefined>;

/** One submit, from its start until `end` or a reset. `submit()` and `<x-form>` both go through it. */
export class SubmitAttempt {
  readonly aborter = new AbortController();
  /** Aborted by a reset. */
  readonly signal = this.aborter.signal;
  readonly sent: SentFields = new Map();
  /** The path of each row that is sent with another index, as after a removed one, by its name. */
  readonly renumbered = new Map<string, string>();
  /** Set once a server's answer is read. It cannot know the entries of one control apart. */
  isFetched?: boolean;
  /** Set if an error was for a row that has been removed. It shows nowhere, and is still a refusal. */
  hasLostError?: boolean;
  readonly #model: FormModel;

  constructor(
    model: FormModel,
    readonly end: () => void,
  ) {
    this.#model = model;
  }

  /** Throws as soon as the form is reset. */
  async wait<T>(promise: PromiseLike<T>): Promise<T> {
    const { signal } = this;
    const aborted = new Promise((resolve) => signal.addEventListener('abort', resolve));
    if (!signal.aborted) await Promise.race([promise, aborted]);
    signal.throwIfAborted();
    return promise;
  }

  /** Waits for the running checks, and then for those that edits have started meanwhile. */
  async settle(isUnsettled: () => boolean): Promise<void> {
    do await this.wait(this.#model.validate());
    while (isUnsettled());
  }

  /** Call as the values are handed over. The errors that answer them name rows by this order. */
  noteSent(): void {
    this.#model.root.walk((field) => isIndex(field.key) && this.sent.set(field.path, () => field));
    this.#model.lastSent = noteValues(this.#model.root);
    this.#model.lastAttempt = this;
    this.#model.onSend?.(this);
  }

  /** The field that an error for `path` is about. There is none if its row has been removed. */
  locate(path: string): FieldNode | undefined {
    const keys = splitPath(path);
    for (let depth = keys.length; depth; depth--) {
      const find = this.sent.get(keys.slice(0, depth).join('.'));
      const field = find?.();
      if (field && !field.isRemoved)
        return this.isFetched && field.view.value ? field : field.nearest(keys.slice(depth));
      if (find && keys.slice(0, depth).some(isIndex)) return;
    }
    return this.#model.root.nearest(keys);
  }

  /** Calls the model's `onSubmit`, if it has one. */
  async callHandler(values: object): Promise<unknown> {
    return this.#model.onSubmit?.(values, this.#model as Untyped);
  }
}
