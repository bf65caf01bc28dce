import { isEqual } from '../../form/paths.js';
import { effect } from '../../signals/effect.js';
import { isolate } from '../../signals/scope.js';
import { signal } from '../../signals/signal.js';
import type { Guard, StoredItem } from '../../signals/storage/stored-item.js';
import type { FormHost } from '../form/form-host.js';
import { SENT_PREFIX } from '../storing/clear-drafts.js';
import { isSecret } from '../storing/privacy.js';
import { continues } from './draft-changes.js';
import { draftItem, toDraft, toEntries, type Draft, type Entries } from './draft-store.js';
import { isListLocked, isLocked } from './locked-fields.js';
import { OfferView, type OfferState } from './offer-view.js';

/** Long enough to sign in again, or to reset a password first. */
const LIFETIME = 60 * 60 * 1000;

interface Offer {
  readonly draft: Draft;
  /** The paths that have not been seen to hold what was sent. Editing such a field later is no loss. */
  readonly missing: Set<string>;
}

const pathsOf = ({ lists, fields }: Draft): string[] => Object.keys({ ...lists, ...fields });

/** Keeps in the tab what was sent with no proof of a save, and offers it when the form is next shown. */
export class SentCopy {
  readonly #form: FormHost;
  readonly #key: string;
  readonly #attempt: Guard;
  readonly #view: OfferView;
  readonly #offer = signal<Offer | 'restored' | undefined>();

  constructor(form: FormHost, key: string, attempt: Guard, restore: (entries: Entries) => void) {
    this.#form = form;
    this.#key = key;
    this.#attempt = attempt;
    const onRestore = (): void => {
      restore(toEntries((this.#offer.value as Offer).draft));
      this.discard();
      this.#offer.value = 'restored';
    };
    this.#view = new OfferView(form, onRestore, () => this.discard());
  }

  /** Call in a scope. Returns the disposer of what the scope does not own. */
  start(): () => void {
    const open = (): void => this.#open();
    open();
    effect(() => this.#view.show(this.#state));
    // A form is also shown again by the back/forward cache, and by a dialog that opens.
    const onPageShow = ({ persisted }: PageTransitionEvent): unknown => persisted && open();
    addEventListener('pageshow', onPageShow);
    let wasHidden = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const sizes =
      globalThis.ResizeObserver &&
      new ResizeObserver(([entry]) => {
        const isHidden = !entry!.contentRect.width;
        // In a later task, since an observer must not resize what it observes.
        if (wasHidden && !isHidden) timer = setTimeout(open);
        wasHidden = isHidden;
      });
    sizes?.observe(this.#form.element);
    return () => {
      removeEventListener('pageshow', onPageShow);
      sizes?.disconnect();
      clearTimeout(timer);
      this.#view.show(undefined);
    };
  }

  /** Says whether all that had to be kept was. */
  keep(sent: Entries): true | undefined {
    const { missing } = Object(this.#offer.peek()) as Partial<Offer>;
    this.hide();
    return this.#attempt(() => {
      // A server that refused the last submit has made its values the form's initial ones.
      const last = this.#item.read()?.data as Draft | undefined;
      const wasKept = new Set(last && pathsOf(last).filter((path) => !missing?.has(path)));
      const kept = [...sent].filter(
        ([, { isChanged, field }]) => isChanged || (field && wasKept.has(field.path)),
      );
      const draft = toDraft(new Map(kept));
      if (draft) this.#item.write(draft);
      return true;
    });
  }

  discard(): void {
    this.hide();
    // Read first, so that what this version cannot read is not removed either.
    this.#attempt(() => this.#item.read() && this.#item.remove());
  }

  hide(): void {
    this.#offer.value = undefined;
  }

  /** Takes down the message that follows a restore. An offer that is still open stays. */
  settle(): void {
    if (this.#offer.peek() === 'restored') this.hide();
  }

  get #item(): StoredItem {
    const expires = Math.min(LIFETIME, this.#form.element.persistExpires || LIFETIME);
    return draftItem(SENT_PREFIX + this.#key, { storage: 'session', expires });
  }

  #open(): void {
    const draft = this.#attempt(() => this.#item.read()?.data as Draft | undefined);
    this.#offer.value = draft && {
      draft,
      missing: new Set(pathsOf(draft)),
    };
  }

  /** There is nothing to offer to a form that shows what was sent, as after a save that worked. Reactive. */
  get #state(): OfferState {
    const offer = this.#offer.value;
    if (typeof offer !== 'object') return offer;
    const { model, bindings, groups } = this.#form.binder.value!;
    const { draft, missing } = offer;
    const lists = new Map(groups.value.map((group) => [group.field.path, group]));
    let canRestore = false;
    for (const path of missing) {
      const [field, binding, list] = [model.find(path), bindings.get(path), lists.get(path)];
      if (!field) continue;
      const isList = Object.hasOwn(draft.lists, path);
      const isShown = isList
        ? list && field.rows.length === draft.lists[path]!.length
        : isEqual(field.snapshot(), draft.fields[path]) || continues(field, draft.fields[path]);
      if (isShown) missing.delete(path);
      else if (isList) canRestore ||= !!list && !isListLocked(list);
      else canRestore ||= !!binding && !isLocked(binding) && !isolate(() => isSecret(binding));
    }
    return canRestore ? 'maybeUnsaved' : undefined;
  }
}
