// Loaded only by a form that has the `persist` attribute.
import type { FieldNode } from '../../form/model/field-node.js';
import { isEqual } from '../../form/paths.js';
import { effect } from '../../signals/effect.js';
import { isolate, scope } from '../../signals/scope.js';
import { bump, signal } from '../../signals/signal.js';
import { onPageHide } from '../../signals/storage/page-hide.js';
import {
  guard,
  type StorageError,
  type StorageProblem,
} from '../../signals/storage/stored-item.js';
import type { FormHost } from '../form/form-host.js';
import { withStorage } from '../storing/clear-drafts.js';
import { Clearings, lastClearing, sweep } from '../storing/clearings.js';
import { keyedPathOf, resetRowKeys } from '../storing/row-keys.js';
import { wasTraversed } from '../storing/traversal.js';
import { DraftChanges } from './draft-changes.js';
import { applyEdits, editsBetween, withdraw } from './draft-merge.js';
import type { Entries } from './draft-store.js';
import { provesSave } from './proof.js';
import { SentCopy } from './sent-copy.js';
import { SharedDraft } from './shared-draft.js';

export interface DraftErrorDetail {
  reason: StorageProblem;
  error: Error;
  /** Deletes what is stored, after which drafts are saved again. */
  discard(): void;
}

/** A form as it was when its values were handed over. */
interface Sent {
  readonly keeper: DraftKeeper;
  readonly entries: Entries;
  readonly rows: Map<FieldNode, readonly FieldNode[]>;
}

const SAVE_DELAY = 250;

/** By form, since one that is moved or given another key during a submit gets another keeper. */
const lastSent = new WeakMap<FormHost, Sent>();

/** What the fields of open forms held when drafts were cleared, which is not to be stored again. */
const withheld = new WeakMap<FieldNode, unknown>();

const changedOf = (entries: Entries): Entries =>
  new Map([...entries].filter(([, { isChanged }]) => isChanged));

/** Restores a form's draft, and keeps it up to date. */
export class DraftKeeper {
  readonly #form: FormHost;
  readonly #draft: SharedDraft;
  readonly #copy: SentCopy;
  readonly #clearings: Clearings;
  /** Changes when a control may have been enabled or made writable. */
  readonly #locks = signal(0);
  readonly #stop: () => void;
  #changes!: DraftChanges;
  /** What the next model is to be given. */
  #inherited: Entries;
  /** The form as of the last save or submit, so that doing nothing writes nothing. */
  #last: Entries;
  /** After a sign-out, what the browser restores on going Back is no reason to start a draft. */
  #awaitsInput: boolean;

  constructor(form: FormHost, key: string) {
    this.#form = form;
    sweep();
    this.#draft = new SharedDraft(
      key,
      () => form.element.persistExpires,
      guard((error) => this.#report(error)),
    );
    // Blocked storage is reported once, for the draft.
    const onCopyError = (error: StorageError): unknown =>
      error.reason === 'unavailable' || this.#report(error);
    this.#copy = new SentCopy(form, key, guard(onCopyError), (entries) => {
      this.#changes.request(entries);
      bump(this.#locks);
    });
    this.#clearings = new Clearings(() => isolate(() => this.#withhold()), key);
    this.#inherited = this.#draft.read();
    this.#last = new Map(this.#inherited);
    this.#awaitsInput = !this.#last.size && lastClearing() > 0 && wasTraversed();
    this.#stop = isolate(() =>
      scope((collect) => {
        const locks = new MutationObserver(() => this.#changes.isWaiting && bump(this.#locks));
        locks.observe(form.element, { subtree: true, attributeFilter: ['readonly', 'disabled'] });
        collect(() => locks.disconnect());
        const onInput = (): unknown => (this.#awaitsInput = false);
        form.element.addEventListener('input', onInput, true);
        collect(() => form.element.removeEventListener('input', onInput, true));
        collect(this.#clearings.listen());
        collect(onPageHide(() => this.#save()));
        effect(() => this.#restore());
        effect(() => this.#scheduleSave());
        collect(this.#copy.start());
      }),
    );
  }

  /** After a reset. A copy of what was sent stays, since pages reset a form that they take for saved. */
  clear(): void {
    isolate(() => {
      this.#copy.settle();
      this.#draft.update((stored) => withdraw(stored, this.#last));
      this.#changes.forget();
      this.#changes.resetRows();
      this.#last = this.#read();
    });
  }

  /** Call as the values are handed over, so that later edits can be told from them. */
  noteSent(): void {
    isolate(() => {
      this.#copy.settle();
      const entries = this.#read();
      const rows = new Map(this.#changes.lists.map(({ field }) => [field, [...field.rows]]));
      lastSent.set(this.#form, { keeper: this, entries, rows });
    });
  }

  /** After a submit that was not refused. What has been edited since it left is the new draft. */
  submitted(answers: unknown[] | undefined): void {
    isolate(() => {
      this.#clearings.check();
      this.#form.reread();
      // A form that is not validated goes through even if its handler has set errors.
      if (answers && this.#isRefused) return;
      // A native submit sends the form as it is now.
      if (!answers || !lastSent.has(this.#form)) this.noteSent();
      const { keeper, entries, rows } = lastSent.get(this.#form)!;
      lastSent.delete(this.#form);

      const isProven = provesSave(answers);
      if (isProven) this.#copy.discard();
      // Without its copy, the draft is all that there is.
      else if (!this.#copy.keep(entries)) return;
      if (keeper !== this) keeper.#draft.update((stored) => withdraw(stored, keeper.#last));
      // The server now starts from the rows that it was sent.
      if (isProven) for (const [list, sentRows] of rows) resetRowKeys(list, sentRows);
      this.#startFrom(entries, isProven);
    });
  }

  /** A definition that comes late makes a new model, into which the draft then goes again. */
  carryOver(): void {
    this.#inherited = changedOf(this.#read());
  }

  stop(): void {
    this.#save();
    this.#stop();
  }

  /** Also before this code arrived. */
  get #wasEdited(): boolean {
    return [...this.#changes.binder.bindings.values()].some(({ wasEdited }) => wasEdited);
  }

  get #isRefused(): boolean {
    let isRefused = false;
    this.#changes.binder.model.root.walk(
      ({ given }) => (isRefused ||= !!given.value?.answersSubmit),
    );
    return isRefused;
  }

  /** Replaces the draft with the edits that were made after `sent`, whose rows may have new keys. */
  #startFrom(sent: Entries, hasNewKeys: boolean): void {
    const changes = this.#changes;
    changes.forget();
    const shown = this.#read();
    const before: Entries = new Map();
    for (const [oldPath, { value: oldValue, isList, field }] of sent) {
      const path = field && !field.isRemoved ? keyedPathOf(field) : oldPath;
      const value = isList && hasNewKeys ? Object.keys(oldValue as string[]) : oldValue;
      before.set(path, { value, isList, isChanged: false });
      const entry = shown.get(path);
      // Going back to the initial value is a change to what the server now has.
      if (entry && !isEqual(entry.value, value)) changes.pin(entry.field!);
    }
    const now = this.#read();
    this.#draft.update((stored) => {
      withdraw(stored, this.#last);
      applyEdits(stored, before, now);
    });
    this.#last = new Map([...now].map(([path, entry]) => [path, { ...entry, isChanged: false }]));
    for (const path of editsBetween(before, now)) this.#last.set(path, now.get(path)!);
  }

  #withhold(): void {
    this.#form.reread();
    this.#copy.hide();
    this.#changes.forget();
    for (const { field, value } of this.#changes.read().values()) withheld.set(field!, value);
    this.#last = this.#read();
    if (lastSent.has(this.#form)) this.noteSent();
  }

  #read(): Entries {
    const entries = this.#changes.read();
    for (const { field, value, isChanged } of entries.values()) {
      if (!field || (withheld.has(field) && isEqual(withheld.get(field), value))) continue;
      // An edit in a row needs the order of the lists around it.
      if (withheld.delete(field) || isChanged)
        for (let outer = field.parent; outer; outer = outer.parent) withheld.delete(outer);
    }
    for (const [path, entry] of entries)
      if (withheld.has(entry.field!)) entries.set(path, { ...entry, isChanged: false });
    return entries;
  }

  #restore(): void {
    const binder = this.#form.binder.value!;
    if (this.#changes?.binder !== binder) this.#changes = new DraftChanges(binder, this.#inherited);
    void this.#locks.value;
    const views = [...binder.bindings.values(), ...binder.groups.value];
    if (this.#changes.isWaiting) for (const { field } of views) void field.isMuted;
    isolate(() => {
      // Noted as they come, so that moving a row does not pass for an edit of its fields.
      for (const [path, entry] of this.#changes.read())
        if (!entry.isChanged && !this.#last.has(path)) this.#last.set(path, entry);
      this.#changes.restore();
    });
  }

  #scheduleSave(): () => void {
    // Follows every value.
    this.#form.binder.value!.model.getValue();
    const timer = setTimeout(() => this.#save(), SAVE_DELAY);
    return () => clearTimeout(timer);
  }

  #save(): void {
    if (this.#awaitsInput && !this.#wasEdited) return;
    this.#clearings.check();
    this.#form.reread();
    const [last, now] = [this.#last, isolate(() => this.#read())];
    if (!editsBetween(last, now).length) return;
    const isSaved = this.#draft.update((stored, hasExpired) => {
      applyEdits(stored, last, now);
      // After a submit or an expiry, the next edit starts a draft of the whole form.
      for (const [path, entry] of changedOf(now))
        if (!stored.has(path) && (hasExpired || !last.get(path)?.isChanged))
          stored.set(path, entry);
    });
    if (isSaved) this.#last = now;
  }

  #report(error: StorageError): void {
    const detail: DraftErrorDetail = {
      reason: error.reason,
      error,
      discard: () => {
        for (const storage of ['local', 'session'] as const)
          withStorage(storage, (area) => area.removeItem(error.key));
      },
    };
    const event = new CustomEvent('x-draft-error', { detail, bubbles: true, cancelable: true });
    if (this.#form.element.dispatchEvent(event)) console.warn(error.message);
  }
}
