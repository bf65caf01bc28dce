import type { DraftKeeper } from './draft.js';
import type { FormHost } from '../form/form-host.js';

/** Loads the code for drafts only for a form that keeps one. */
export class LazyDraft {
  /** Present once it has loaded, while there is a key. */
  keeper: DraftKeeper | undefined;

  readonly #form: FormHost;
  #key = '';

  constructor(form: FormHost) {
    this.#form = form;
  }

  /** Keeps the draft under `key` from now on, or with `''` keeps none. */
  keepAs(key: string): void {
    if (key === this.#key) return;
    this.#key = key;
    this.keeper?.stop();
    this.keeper = undefined;
    if (!key) return;
    void import('./draft.js').then(({ DraftKeeper }) => {
      if (key === this.#key) this.keeper ??= new DraftKeeper(this.#form, key);
    });
  }
}
