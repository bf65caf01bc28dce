// A browser copies an input's value into a clone, and a morph knows to reset an input. Neither knows a
// custom element, but both see its attributes. So a control whose value has changed carries a number
// in an attribute: a clone finds its original by it, and a morph shows itself by removing it.
import { noteDeparture } from '../../patcher/written.js';
import { isolate } from '../../signals/scope.js';
import { afterMorph } from '../platform/morph.js';
import { nearest } from '../roles.js';
import { isBrowser } from '../platform/imitation.js';
import type { FieldState } from './field-state.js';

export const EDIT_MARK = 'x-edited';

const originals = new Map<string, WeakRef<FieldState>>();
let collected: FinalizationRegistry<string> | undefined;
let count = 0;

/** Files are no part of a control's saved state, which must be JSON. */
const filesOf = (control: Element): FileList | null | undefined =>
  (control as Partial<HTMLInputElement>).type === 'file'
    ? (control as HTMLInputElement).files
    : undefined;

/** React warns of any attribute that it did not render, if it hydrates the element later. */
function mayAwaitHydration(state: FieldState): boolean {
  if (['htmx', 'Turbo', 'Idiomorph'].some((name) => name in window)) return false;
  if ('__next_f' in window || Object.keys(document).some((key) => key.startsWith('_react')))
    return true;
  // React may have yet to start, so an `<x-form>` with no `action` or `method` waits to be used.
  const form = nearest('form', state.element);
  if (!form || form.hasSuppliedForm.value || state.touched.value) return false;
  return !form.element.matches('[action], [method], :has(form:is([action], [method]))');
}

/** Keeps that attribute on one control, and acts on what others do to it. It never holds the value. */
export class EditMark {
  readonly #state: FieldState;
  readonly #id = String(++count);
  #isWanted = false;
  #isMorphing = false;
  /** The default that the edit was made over. */
  #defaultValue: unknown;
  /** The name that it was made under. */
  #name: string | null = null;

  constructor(state: FieldState) {
    this.#state = state;
    originals.set(this.#id, new WeakRef(state));
    (collected ??= new FinalizationRegistry((id) => originals.delete(id))).register(
      state,
      this.#id,
    );
  }

  /** Whether a control has, or may have, another value than its markup gives. */
  static isNeededBy(state: FieldState): boolean {
    // Not on a server or in an imitated DOM, where it would only get into pages and snapshots.
    if (!isBrowser()) return false;
    const hasChanged =
      state.wasEdited || state.savedState !== undefined || filesOf(state.element)?.length;
    return Boolean(hasChanged) && !mayAwaitHydration(state);
  }

  update(): void {
    if (this.#isMorphing) return;
    const { element } = this.#state;
    const wasWanted = this.#isWanted;
    this.#isWanted = EditMark.isNeededBy(this.#state);
    if (!wasWanted) {
      this.#defaultValue = isolate(() => element.defaultValue);
      this.#name = element.getAttribute('name');
    }
    if (element.getAttribute(EDIT_MARK) === this.#text) return;
    noteDeparture(element, EDIT_MARK, null);
    if (this.#isWanted) element.setAttribute(EDIT_MARK, this.#id);
    else element.removeAttribute(EDIT_MARK);
  }

  attributeChanged(text: string | null): void {
    if (text === this.#text || this.#isMorphing) return;
    const { element } = this.#state;
    if (this.#isWanted) return this.#followMorph();
    // Parsed markup is upgraded in the page, and like a native control starts from its default.
    const original = element.isConnected ? undefined : originals.get(text!)?.deref();
    const isClone =
      original?.element.localName === element.localName &&
      original.element.getAttribute('name') === element.getAttribute('name');
    const saved = isClone ? original.savedState : undefined;
    if (saved !== undefined) this.#state.restore(saved);
    else if (isClone && filesOf(original.element)) element.typedValue = original.element.typedValue;
    this.update();
  }

  get #text(): string | null {
    return this.#isWanted ? this.#id : null;
  }

  #followMorph(): void {
    const state = this.#state;
    const { element } = state;
    this.#isMorphing = true;
    afterMorph(element, (replacesEdits) => {
      this.#isMorphing = this.#isWanted = false;
      // A morph may reuse the element for another field, which must not inherit the edit.
      const isReused = element.getAttribute('name') !== this.#name;
      const isReplaced = !filesOf(element) && (replacesEdits ?? this.#hasNewDefault);
      // The morph has seen to a native control that the page put inside the tag.
      if ((isReused || isReplaced) && !element.contains(state.control)) state.returnToMarkup();
      else state.reread();
      this.update();
    });
  }

  /** Whether htmx 4 would put a new default in the place of the edit, if the control were native. */
  get #hasNewDefault(): boolean {
    const { element } = this.#state;
    const isWritten = element.hasAttribute('value') || 'textLength' in element;
    return (
      isWritten &&
      element.defaultValue !== this.#defaultValue &&
      !('checked' in element) &&
      !element.matches(':focus-within')
    );
  }
}
