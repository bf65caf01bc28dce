// Loaded only by a form that has the `persist` attribute.
import { change } from '../../form/model/change.js';
import { isEqual } from '../../form/paths.js';
import { effect } from '../../signals/effect.js';
import { isolate, scope } from '../../signals/scope.js';
import { onPageHide } from '../../signals/storage/page-hide.js';
import {
  guard,
  type StorageError,
  type StorageProblem,
  type StoredItem,
} from '../../signals/storage/stored-item.js';
import { DraftChanges } from './draft-changes.js';
import { draftItem, type Draft } from './draft-store.js';
import type { FormHost } from '../form/form-host.js';

export interface DraftErrorDetail {
  reason: StorageProblem;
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
  readonly #item: StoredItem;
  readonly #attempt = guard((error) => this.#report(error));
  readonly #stop: () => void;
  #changes!: DraftChanges;
  /** What the next model is to be given. */
  #inherited: Draft | undefined;
  /** The changes as of the last save or submit, so that doing nothing writes nothing. */
  #last: Draft;

  constructor(host: HTMLElement, form: FormHost, key: string) {
    this.#host = host;
    this.#form = form;
    this.#item = draftItem(key);
    this.#last = this.#inherited =
      this.#attempt(() => this.#item.read()?.data as Draft | undefined) ?? noChanges;
    this.#stop = isolate(() =>
      scope((collect) => {
        collect(onPageHide(() => this.#save()));
        effect(() => this.#restore());
        effect(() => this.#scheduleSave());
      }),
    );
  }

  /** After a successful submit or a reset. The next edit starts a new draft. */
  clear(): void {
    isolate(() => {
      this.#changes.forget();
      this.#last = this.#changes.read();
    });
    this.#write(noChanges);
  }

  /** A definition that comes late makes a new model, into which the draft then goes again. */
  carryOver(): void {
    this.#inherited = this.#changes.read();
  }

  stop(): void {
    this.#save();
    this.#stop();
  }

  #restore(): void {
    const binder = this.#form.binder.value!;
    if (this.#changes?.binder !== binder) this.#changes = new DraftChanges(binder, this.#inherited);
    void [binder.bindings, binder.groups.value];
    change(() => this.#changes.restore());
  }

  #scheduleSave(): () => void {
    // Follows every value.
    this.#form.binder.value!.model.getValue();
    const timer = setTimeout(() => this.#save(), SAVE_DELAY);
    return () => clearTimeout(timer);
  }

  #save(): void {
    this.#form.reread();
    const draft = isolate(() => this.#changes.read());
    if (!isEqual(draft, this.#last) && this.#write(draft)) this.#last = draft;
  }

  #write(draft: Draft): true | undefined {
    return this.#attempt(() => {
      if (!isEqual(draft, noChanges)) this.#item.write(draft);
      // Read first, so that what this version cannot read is not removed either.
      else if (this.#item.read()) this.#item.remove();
      return true;
    });
  }

  #report(error: StorageError): void {
    const detail: DraftErrorDetail = {
      reason: error.reason,
      error,
      discard: () => this.#item.remove(),
    };
    const event = new CustomEvent('x-draft-error', { detail, bubbles: true, cancelable: true });
    if (this.#host.dispatchEvent(event)) console.warn(error.message);
  }
}
