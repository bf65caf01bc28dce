import type { FieldNode } from '../../form/model/field-node.js';
import { isEqual } from '../../form/paths.js';
import { planList } from '../../patcher/list/plan.js';
import { applyOperations } from '../../patcher/operations.js';
import { derivation } from '../../signals/observer.js';
import { signal, type Signal } from '../../signals/signal.js';
import { rowElements } from '../binding/markup-fields.js';
import type { Names } from '../control/names.js';
import { addRoles } from '../roles.js';
import { isBrowser } from '../platform/imitation.js';
import { Group } from './group.js';
import { writeNotes } from './row-notes.js';
import { isCustom, isHiddenInput, namedFrom } from './written-rows.js';

type MovingParent = Element & Partial<Pick<ParentNode, 'moveBefore'>>;

/** Keeps focus and state where the browser can. */
function move(parent: MovingParent, child: Element, next: Element | null): void {
  if (parent.moveBefore && parent.isConnected && child.isConnected) parent.moveBefore(child, next);
  else parent.insertBefore(child, next);
}

/** The one element for a row that the page wrote: its own wrapper, if it has a plain one. */
export function gather(host: Element, elements: Element[]): Element {
  const shown = elements.filter((element) => !isHiddenInput(element));
  let [wrapper] = shown;
  if (!wrapper || shown.length > 1 || isCustom(wrapper) || namedFrom(wrapper)[0] === wrapper)
    wrapper = host.insertBefore(document.createElement('div'), elements[0]!);
  const focused = (host.getRootNode() as Document).activeElement as HTMLElement | null;
  for (const element of elements) if (element !== wrapper) move(wrapper, element, null);
  if (wrapper.contains(focused)) focused!.focus();
  return wrapper;
}

/** Puts the elements in order among the host's children, with the fewest moves. */
export function place(host: Element, wanted: Element[]): void {
  const isWanted = new Set(wanted);
  const present = [...host.children].filter((child) => isWanted.has(child));
  const staying = new Set(present);
  const order = wanted.filter((element) => staying.has(element));
  if (!isEqual(present, order)) {
    // The other rows go round the focused one, since not every browser keeps focus through a move.
    const focused = (host.getRootNode() as Document).activeElement;
    const pinned = present.findIndex((element) => element.contains(focused));
    applyOperations(planList(present, order, pinned), present, {
      move: (element) => staying.delete(element),
      remove() {},
      insert: () => host,
    });
  }
  wanted.forEach((element, at) => {
    if (staying.has(element)) return;
    const next = at
      ? wanted[at - 1]!.nextElementSibling
      : present.find((each) => staying.has(each));
    if (next !== element) move(host, element, next ?? null);
  });
}

/** The element of one row. One that the page wrote outlives its node, so that a reset can show it again. */
export class RowElement {
  readonly group: Group;
  readonly row: Signal<FieldNode>;
  /** The index that it is sent with. */
  readonly index = signal(0);
  #stop: (() => void) | undefined;
  #isNotingDue = false;

  constructor(
    readonly element: Element,
    row: FieldNode,
    namesOf: (key: string, index: number) => Names,
  ) {
    this.row = signal(row);
    this.group = new Group(element, {
      names: () => namesOf(this.row.value.key, this.index.value),
      isRow: true,
      isRewritten: () => this.isRewritten,
    });
    this.group.ownField = () => this.row.value;
    element.slot = this.#slot;
  }

  /** A morph that reuses the element for other markup takes its `slot` away. */
  get isRewritten(): boolean {
    return this.element.slot !== this.#slot;
  }

  /** Call before the element is inserted, so that its radios never share a name with another row's. */
  show(row: FieldNode, index: number, parent: Group): void {
    if (this.row.peek() !== row) {
      this.row.value = row;
      this.element.slot = this.#slot;
      parent.form.peek()?.note(this.element);
    }
    this.index.value = index;
    rowElements.set(row, this.element);
    if (this.#stop) return;
    this.group.start(parent);
    this.#stop = this.#keepNotes();
  }

  stop(): void {
    this.group.stop();
    this.#stop?.();
    this.#stop = undefined;
  }

  /** Leaves the element to the page. */
  release(): void {
    this.stop();
    addRoles(this.element, { group: undefined });
  }

  /** Returns the disposer. In a plain form, only events tell of a change. */
  #keepNotes(): () => void {
    // A server, or an imitated DOM, has no history cache.
    if (!isBrowser()) return () => {};
    const { element } = this;
    const noteSoon = (): void => {
      if (this.#isNotingDue) return;
      this.#isNotingDue = true;
      queueMicrotask(() => {
        this.#isNotingDue = false;
        if (this.#stop && !this.isRewritten)
          writeNotes(element, this.row.peek(), this.group.prefix.peek());
      });
    };
    const listening = new AbortController();
    for (const type of ['input', 'change'])
      element.addEventListener(type, noteSoon, { capture: true, signal: listening.signal });
    // The controls are reset after the event.
    addEventListener('reset', () => setTimeout(noteSoon), {
      capture: true,
      signal: listening.signal,
    });
    const observer = derivation(() => this.row.value.snapshot() === undefined || noteSoon());
    return () => (observer.stop(), listening.abort());
  }

  get #slot(): string {
    return `row-${this.row.peek().id}`;
  }
}
