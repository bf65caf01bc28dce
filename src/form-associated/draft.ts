// Loaded only by a form that has the `persist` attribute.
import { change } from '../form/change.js';
import { isEqual } from '../form/paths.js';
import { effect } from '../signals/effect.js';
import { isolate, scope } from '../signals/scope.js';
import { DraftChanges } from './draft-changes.js';
import { DraftStore, type Draft, type DraftError, type DraftProblem } from './draft-store.js';
import type { FormHost } from './native-form.js';

export interface DraftErrorDetail {
  reason: DraftProblem;
  error: Error;
  /** Deletes what is stored, after which drafts are saved again. */
  discard(): void;
}

const SAVE_DELAY = 250;

const noChanges: Draft = { lists: {}, fields: {} };

/** Restores a form's draft, and keeps it up to date. */
export class DraftKeeper {
  readonly #host: HTMLElement;
  readonly #form: FormHost;
  readonly #store: DraftStore;
  readonly #stop: () => void;
  #changes!: DraftChanges;
  /** What the next model is to be given. */
  #inherited: Draft | undefined;
  /** The changes as of the last save or submit, so that doing nothing writes nothing. */
  #last: Draft;
  #reported: DraftProblem | undefined;

  constructor(host: HTMLElement, form: FormHost, key: string) {
    this.#host = host;
    this.#form = form;
    this.#store = new DraftStore(key);
    this.#last = this.#inherited = this.#attempt(() => this.#store.read()) ?? noChanges;
    this.#stop = isolate(() =>
      scope(() => {
        effect(() => this.#restore());
        effect(() => this.#scheduleSave());
      }),
    );
    addEventListener('pagehide', this.#save);
    document.addEventListener('visibilitychange', this.#save);
  }

  /** After a successful submit or a reset. The next edit starts a new draft. */
  clear(): void {
    isolate(() => {
      this.#changes.forget();
      this.#last = this.#changes.read();
    });
    this.#attempt(() => this.#store.write());
  }

  /** A definition that comes late makes a new model, into which the draft then goes again. */
  carryOver(): void {
    this.#inherited = this.#changes.read();
  }

  stop(): void {
    this.#save();
    this.#stop();
    removeEventListener('pagehide', this.#save);
    document.removeEventListener('visibilitychange', this.#save);
  }

  #restore(): void {
    const binder = this.#form.binder.value!;
    if (this.#changes?.binder !== binder) this.#changes = new DraftChanges(binder, this.#inherited);
    void [binder.bindings.value, binder.groups.value];
    change(() => this.#changes.restore());
  }

  #scheduleSave(): () => void {
    // Follows every value.
    this.#form.binder.value!.model.getValue();
    const timer = setTimeout(this.#save, SAVE_DELAY);
    return () => clearTimeout(timer);
  }

  readonly #save = (): void => {
    this.#form.poll();
    const draft = isolate(() => this.#changes.read());
    if (isEqual(draft, this.#last)) return;
    this.#attempt(() => {
      this.#store.write(isEqual(draft, noChanges) ? undefined : draft);
      this.#last = draft;
      this.#reported = undefined;
    });
  };

  #attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (thrown) {
      const error = thrown as DraftError;
      if (this.#reported === error.reason) return;
      this.#reported = error.reason;
      const detail: DraftErrorDetail = {
        reason: error.reason,
        error,
        discard: () => this.#store.discard(),
      };
      const event = new CustomEvent('x-draft-error', { detail, bubbles: true, cancelable: true });
      if (this.#host.dispatchEvent(event)) console.warn(error.message);
    }
  }
}
