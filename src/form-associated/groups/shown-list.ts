import type { FieldNode } from '../../form/model/field-node.js';
import { valueAt, splitPath } from '../../form/paths.js';
import { signal, type ReadonlySignal } from '../../signals/signal.js';
import { setInitial } from '../binding/markup-fields.js';
import { forgetDefault } from '../binding/value-link.js';
import type { Names } from '../control/names.js';
import { elementsFrom } from '../platform/dom.js';
import { resetRowKeys, stampList } from '../storing/row-keys.js';
import { mayBeRestored } from '../storing/traversal.js';
import type { Group } from './group.js';
import { ListEntries } from './list-entries.js';
import type { ListNames } from './list-names.js';
import { MADE, blankCopyOf, copyRow, resetControl } from './row-copies.js';
import { NOTES, restoreNotes, unshownValuesOf } from './row-notes.js';
import { RowElement, gather, place } from './row-elements.js';
import {
  baselineOf,
  hasIdentity,
  idNameOf,
  matchRows,
  sentRowsOf,
  type Origin,
  type SentRows,
} from './stored-rows.js';
import {
  findRows,
  isCustom,
  isHiddenInput,
  isIdName,
  isTick,
  namedFrom,
  readRow,
  writtenName,
  type WrittenRow,
} from './written-rows.js';

/**
 * Lets a framework render a list's rows. It is told of them whenever they or the list's children
 * change, and returns the child for each one that it has rendered so far.
 */
export type RowRenderer = (rows: readonly object[]) => (Element | undefined)[];

/** Which row each control was last written in. A morph may reuse the control for another. */
const stamps = new WeakMap<Element, string>();

/** Gives a list its initial rows, in new nodes, whose values will come from their controls. */
export function startWith(list: FieldNode, count: number, origin: Origin | undefined): void {
  list.assign([]);
  list.assign(Array.from({ length: count }, (_, at) => origin?.unshown[at]));
  setInitial(list, list.snapshot());
  resetRowKeys(list);
  if (!origin) return;
  const idName = idNameOf(origin.values) ?? '';
  stampList(
    list,
    origin.values.map((values) => values[idName]),
  );
}

/** Rows with relative names had one radio group between them, until their names were given. */
function restoreRadios({ element }: RowElement): void {
  const radios = [...element.querySelectorAll<HTMLInputElement>('input[type=radio]')];
  for (const radio of radios)
    if (radio.defaultChecked && !radios.some(({ name, checked }) => checked && name === radio.name))
      radio.checked = true;
}

/** Keeps the children of a host and the rows of its list in step, in both directions. */
export class ShownList {
  readonly entries: ListEntries;
  /** Present if the rows came from the markup. */
  origin: Origin | undefined;
  /** With this, the children are the framework's, and are never added, moved or removed here. */
  renderer: RowRenderer | undefined;

  readonly #host: Element;
  readonly #group: Group;
  readonly #names: ReadonlySignal<ListNames>;
  /** How the markup spells names in full, which relative ones then follow. */
  readonly #spelling = signal<string | undefined>();
  #shown = new Map<FieldNode, RowElement>();
  /** The rows of `origin`, shown or not. */
  #adopted: RowElement[] = [];
  /** Those that have not been shown yet. */
  #fresh: RowElement[] = [];
  #blankRow: Element | undefined;
  #readTemplate: Element | undefined;

  constructor(host: Element, group: Group, names: ReadonlySignal<ListNames>) {
    this.#host = host;
    this.#group = group;
    this.#names = names;
    this.entries = new ListEntries(host, group);
  }

  /** Whether something else has removed or rewritten a row. */
  get isDisturbed(): boolean {
    return this.entries.isDisturbed || ![...this.#shown.values()].every(this.#isIntact);
  }

  elementOf(row: FieldNode): Element | undefined {
    return this.#shown.get(row)?.element;
  }

  stop(): void {
    for (const shown of this.#shown.values()) shown.stop();
  }

  /**
   * Takes up the rows that the page has written, removed or morphed. Says whether the list has
   * started anew from them. `isEdited` keeps rows from the template beside those that arrive late.
   */
  read(list: FieldNode, initialCount: number, isEdited: boolean): boolean {
    if (this.renderer) return false;
    const all = [...this.#shown.values()];
    const intact = all.filter(this.#isIntact);
    const known = new Set(intact.map(({ element }) => element));
    const written = this.#findRows((child) => !known.has(child) && !this.entries.owns(child));
    if (!written.length && !this.isDisturbed) return false;

    const isMorphed = all.some(({ isRewritten }) => isRewritten);
    for (const [row, shown] of this.#shown) {
      if (shown.isRewritten) shown.release();
      // If all rows have gone, a morph has removed them, and they can be put back as they are.
      else if (intact.length && !known.has(shown.element)) shown.stop();
      else continue;
      this.#shown.delete(row);
    }
    if (intact.length && !isMorphed && (this.origin || isEdited || !written.length)) {
      this.#merge(list, written);
      return false;
    }
    if (!written.length && !this.origin) {
      this.entries.forget();
      this.#render(
        list,
        list.rows.map((row) => this.#elementFor(row)),
      );
      return false;
    }
    if (!isMorphed) for (const element of known) element.remove();
    this.#adopt(list, initialCount);
    return true;
  }

  /** What the list sends, if it has more to send than its rows in order. Reactive. */
  sentRows(list: FieldNode): SentRows | undefined {
    const names = this.#names.value;
    const { countName, removeName } = names.settings;
    if (!countName && !removeName) return;
    return sentRowsOf(list, this.origin, {
      sendsRemoved: Boolean(removeName),
      storedFirst: Boolean(this.entries.storedCountInput(names)),
    });
  }

  /** Works out which element shows each row, reactively. Returns the function that shows them. */
  plan(list: FieldNode): () => void {
    const { rows } = list;
    const sent = this.sentRows(list);
    const matches = this.origin ? matchRows(list, this.origin.values, true) : [];
    return () => {
      if (this.renderer) return this.#render(list, this.#renderedElements(rows), sent);
      if (this.isDisturbed) return;
      const own = matches.map((at) => this.#adopted[at]);
      const taken = new Set(own);
      const elements = rows.map((row, at) => own[at] ?? this.#elementFor(row, taken));
      this.#render(list, elements, sent);
    };
  }

  readonly #isIntact = (shown: RowElement): boolean =>
    shown.element.parentNode === this.#host && !shown.isRewritten;

  readonly #namesOf = (key: string, index: number): Names =>
    this.#names.value.row(key, index, this.#spelling.value);

  #findRows(test: (child: Element) => boolean): WrittenRow[] {
    return findRows([...this.#host.children].filter(test), this.#names.value);
  }

  /** The element that a row has, unless that is `taken`, or else a new one. */
  #elementFor(row: FieldNode, taken?: Set<unknown>): RowElement | undefined {
    const shown = this.#shown.get(row);
    if (shown && !taken?.has(shown)) return shown;
    const template = this.#host.querySelector<HTMLTemplateElement>(':scope > template');
    if (template && template !== this.#readTemplate) {
      this.#readTemplate = template;
      this.#learnSpelling([...template.content.children].flatMap(namedFrom));
    }
    const source = template?.content ?? this.#blankRow;
    if (!source) return;
    const element = copyRow(source, row.id, this.#host);
    for (const control of namedFrom(element)) stamps.set(control, '');
    return new RowElement(element, row, this.#namesOf);
  }

  #renderedElements(rows: readonly FieldNode[]): (RowElement | undefined)[] {
    const known = new Map(Array.from(this.#shown.values(), (shown) => [shown.element, shown]));
    return this.renderer!(rows).map(
      (element, at) =>
        element && (known.get(element) ?? new RowElement(element, rows[at]!, this.#namesOf)),
    );
  }

  #learnSpelling(controls: Element[]): void {
    this.#spelling.value ??= this.#names.value.spellingOf(controls.map(writtenName));
  }

  #render(list: FieldNode, elements: (RowElement | undefined)[], sent?: SentRows): void {
    const before = this.#shown;
    const wanted = new Set(elements);
    for (const shown of before.values())
      if (!wanted.has(shown)) {
        shown.stop();
        if (!this.renderer) shown.element.remove();
      }
    this.#shown = new Map();
    list.rows.forEach((row, at) => {
      const shown = elements[at];
      shown?.show(row, sent?.indexes[at] ?? at, this.#group);
      if (shown) this.#shown.set(row, shown);
    });
    const inOrder = Array.from(this.#shown.values(), ({ element }) => element);
    if (!this.renderer) place(this.#host, inOrder);
    for (const shown of this.#fresh.splice(0)) {
      if (!shown.element.hasAttribute(NOTES)) restoreRadios(shown);
      restoreNotes(shown.element, () => shown.group.prefix.peek());
    }
    if (sent) this.entries.write(this.#names.value, sent, (index) => this.#namesOf('', index));
  }

  /** The page has added or removed single rows. */
  #merge(list: FieldNode, written: WrittenRow[]): void {
    if (this.entries.isDisturbed) this.entries.forget();
    for (const { elements } of written) {
      const row = list.addedRow(list.rows.length);
      row.assign(undefined);
      this.#take(elements, row);
    }
    const rowOf = new Map([...this.#shown].map(([row, { element }]) => [element, row]));
    list.arrange([...this.#host.children].flatMap((child) => rowOf.get(child) ?? []));
  }

  #take(elements: Element[], row: FieldNode): RowElement {
    const element = gather(this.#host, elements);
    element.removeAttribute(MADE);
    if (!this.#host.querySelector(':scope > template')) this.#blankRow ??= blankCopyOf(element);
    const shown = new RowElement(element, row, this.#namesOf);
    elementsFrom(element).forEach(forgetDefault);
    this.#group.form.peek()?.note(element);
    this.#shown.set(row, shown);
    this.#fresh.push(shown);
    return shown;
  }

  /** ASP.NET writes the hidden `false` of each checkbox at the end of the form. It must follow its row. */
  #claimFallbacks(rows: WrittenRow[]): void {
    const form = rows.some(({ index }) => index) && this.#group.formElement;
    for (const input of form ? namedFrom(form).filter(isHiddenInput) : []) {
      if (this.#host.contains(input)) continue;
      const row = rows.find(
        ({ index, controls }) =>
          index &&
          controls.some((each) => isTick(each) && writtenName(each) === writtenName(input)),
      );
      row?.elements.push(input);
      row?.controls.push(input);
    }
  }

  /** Makes the rows in the markup the list's initial rows, in place of any that it had. */
  #adopt(list: FieldNode, initialCount: number): void {
    const names = this.#names.value;
    const { removeName = '' } = names.settings;
    const storedCount = this.entries.storedCountInput(names)?.value;
    for (const shown of [...this.#shown.values(), ...this.#adopted]) shown.release();
    this.#shown.clear();
    this.entries.forget();

    const written = this.#findRows(() => true);
    this.#claimFallbacks(written);
    this.#learnSpelling(written.flatMap(({ controls }) => controls));
    const origin: Origin = {
      baseline: baselineOf(list),
      values: [],
      unshown: [],
      stored: storedCount ? [] : undefined,
      hiddenNames: new Set(),
      removed: [],
    };
    const kept = written.filter((row, at) => {
      const [values, hidden] = readRow(row, names);
      for (const name of hidden) if (name !== removeName) origin.hiddenNames.add(name);
      const index = row.index ? +row.index : at;
      const isStored = storedCount ? index < +storedCount : undefined;
      const mark = removeName && valueAt(values, splitPath(removeName));
      if (!mark || /^(0|false|off|no)$/i.test(`${mark}`)) {
        origin.stored?.push(isStored!);
        const unshown = unshownValuesOf(row.elements[0]!);
        origin.unshown.push(unshown);
        return origin.values.push({ ...unshown, ...values });
      }
      if (isStored ?? hasIdentity(values, Object.keys(values).find(isIdName), origin))
        origin.removed.push({ index: index || 0, values });
      if (row.controls.every(isHiddenInput)) for (const each of row.elements) each.remove();
      else {
        const element = gather(this.#host, row.elements);
        element.removeAttribute('hidden');
        // With no other row, this one is the pattern for new ones.
        if (written.length === 1) this.#blankRow ??= blankCopyOf(element);
        element.remove();
      }
    });
    origin.removed.sort((a, b) => a.index - b.index);

    this.origin = written.length ? origin : undefined;
    startWith(list, written.length ? kept.length : initialCount, this.origin);
    this.#adopted = kept.map(({ elements, controls }, at) => {
      // What was typed for one row must not pass to the row that the server has put in its place.
      const hidden = controls.filter(isHiddenInput).map(({ value }) => value);
      const stamp = `${at}/${kept.length}/${hidden}`;
      // A browser restores native controls by name, and the rows may have had each other's names.
      const isRestored = !elements[0]!.slot && mayBeRestored();
      const shown = this.#take(elements, list.rows[at]!);
      for (const control of controls) {
        const before = stamps.get(control);
        if (before === undefined ? isRestored && !isCustom(control) : before !== stamp)
          resetControl(control);
        stamps.set(control, stamp);
      }
      return shown;
    });
  }
}
