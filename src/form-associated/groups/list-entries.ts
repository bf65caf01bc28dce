import { isContainer, isEqual } from '../../form/paths.js';
import { BOOKKEEPING, nameOf } from '../control/control-values.js';
import { sentName, type Names } from '../control/names.js';
import { setAttribute } from '../platform/dom.js';
import type { Listed } from '../platform/native-form.js';
import type { Group } from './group.js';
import type { ListNames } from './list-names.js';
import { MADE } from './row-copies.js';
import type { SentRows } from './stored-rows.js';
import { writtenName } from './written-rows.js';

type Entry = [name: string, value: string];

/** No slot has this name. A morph takes it off an element that it reuses. */
const REMOVED_SLOT = 'row-removed';

/**
 * ASP.NET writes this hidden input after a number or a date, with that field's name as its value.
 * Without it under this very name, a German server would read 1.5 as 15.
 */
const INVARIANT = '__Invariant';

function hiddenInput([name, value]: Entry): HTMLInputElement {
  const input = document.createElement('input');
  for (const [key, text] of Object.entries({ type: 'hidden', name, value, [BOOKKEEPING]: '' }))
    input.setAttribute(key, text);
  return input;
}

/** Lists are left out, as a server would take them for changes to what it is about to delete. */
function entriesOf(value: unknown, name = ''): Entry[] {
  if (isContainer(value) && !Array.isArray(value))
    return Object.keys(value).flatMap((key) =>
      entriesOf(value[key], name ? `${name}.${key}` : key),
    );
  return value === true || /string|number/.test(typeof value) ? [[name, `${value}`]] : [];
}

/**
 * The hidden inputs that tell a server how many rows there are, and which are removed. Being
 * elements, they also reach it without scripts, and last through a clone.
 */
export class ListEntries {
  readonly #host: Element;
  readonly #group: Group;
  #removed: Element[] = [];
  #removedEntries: Entry[][] = [];
  #counts: Entry[] = [];

  constructor(host: Element, group: Group) {
    this.#host = host;
    this.#group = group;
  }

  /** Whether something else has removed or rewritten the inputs of a removed row. */
  get isDisturbed(): boolean {
    return !this.#removed.every((element) => this.owns(element));
  }

  owns(element: Element): boolean {
    return (
      element.slot === REMOVED_SLOT &&
      element.parentNode === this.#host &&
      this.#removed.includes(element)
    );
  }

  /** Leaves the elements to whoever reads the markup next. */
  forget(): void {
    this.#removed = [];
    this.#removedEntries = [];
  }

  /** Django's `INITIAL_FORMS`: the rows with an index below its value are the stored ones. */
  storedCountInput({ outer, settings: { countName } }: ListNames): HTMLInputElement | undefined {
    if (!countName?.endsWith('TOTAL_FORMS')) return;
    return this.#find(sentName(outer, countName.replace(/TOTAL(?=_FORMS$)/, 'INITIAL')))[0];
  }

  write(names: ListNames, sent: SentRows, namesOf: (index: number) => Names): void {
    const { countName, removeName } = names.settings;
    const entries = sent.removed.map(({ index, values }) => {
      const { spell } = namesOf(index);
      const row = entriesOf({ ...values, [removeName!]: true });
      return row.map(([name, value]): Entry => [spell(name), value]);
    });
    if (!isEqual(entries, this.#removedEntries)) this.#writeRemoved(entries);

    this.#counts = [];
    if (!countName) return;
    const isSent = +!this.#group.isDisabled.peek();
    const total = sent.indexes.length + sent.removed.length;
    this.#writeCount([sentName(names.outer, countName), `${isSent * total}`]);
    const stored = this.storedCountInput(names);
    if (stored && isSent) this.#writeCount([writtenName(stored), `${sent.storedCount}`]);
  }

  correct(formData: FormData): void {
    // The page may have written an input of a count's name since, outside the list.
    for (const [name, value] of this.#counts) if (formData.has(name)) formData.set(name, value);
    const marks = [...this.#host.querySelectorAll<HTMLInputElement>(`[name$=".${INVARIANT}"]`)];
    for (const { name, previousElementSibling: field } of marks.filter(({ name }) =>
      formData.has(name),
    )) {
      formData.delete(name);
      if (field) formData.append(INVARIANT, nameOf(field as Listed));
    }
  }

  #writeRemoved(entries: Entry[][]): void {
    for (const element of this.#removed) element.remove();
    this.#removedEntries = entries;
    this.#removed = entries.map((row) => {
      const element = document.createElement('div');
      element.setAttribute(MADE, '');
      element.append(...row.map(hiddenInput));
      return Object.assign(element, { slot: REMOVED_SLOT });
    });
    this.#host.append(...this.#removed);
  }

  #writeCount(entry: Entry): void {
    const [name, value] = entry;
    this.#counts.push(entry);
    const found = this.#find(name);
    let input = found.find((each) => !each.hasAttribute(MADE)) ?? found[0];
    if (!input) {
      (input = hiddenInput(entry)).setAttribute(MADE, '');
      this.#host.append(input);
    }
    for (const made of this.#host.querySelectorAll(`:scope > input[${MADE}]`))
      if (made !== input && this.#counts.length === 1) made.remove();
    setAttribute(input, 'value', value);
    if (input.hasAttribute(BOOKKEEPING)) return;
    input.setAttribute(BOOKKEEPING, '');
    this.#group.form.peek()?.note(input);
  }

  /** Looks in the row around the list, or else in its form. */
  #find(name: string): HTMLInputElement[] {
    const host = this.#host;
    const scope = host.closest('[slot^=row-]') ?? this.#group.formElement;
    const inputs = [...(scope ?? host.parentNode ?? host).querySelectorAll('input')];
    return inputs.filter((input) => writtenName(input) === name);
  }
}
