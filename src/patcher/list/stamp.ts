import { noChange, nothing, type AttributePart, type Part, type RootPart } from 'lit-html';
import { isPrimitive, setCommittedValue } from 'lit-html/directive-helpers.js';
import { createChildPart, createRootPart, setPartValue } from '../../lit-internals/parts.js';
import { differ } from '../../signals/graph.js';
import { Observer } from '../../signals/observer.js';
import { isSignal } from '../../signals/signal.js';
import { commit, updateOrRetry } from '../commit.js';
import type { RowList } from './row-list.js';
import { findNodes, isText, type Hole, type Stencil } from './stencil.js';

/** A signal's value, if that is a primitive. Any other signal is left to its binding's directive. */
function unwrap(value: unknown): unknown {
  if (!isSignal(value)) return value;
  try {
    const current = value.value;
    return isPrimitive(current) ? current : value;
  } catch {
    // It throws again in its own binding, where that stops no other.
    return value;
  }
}

/** What a list needs of a row's nodes, be they stamped or the server's. */
export type RowNodes = Pick<
  Stamp,
  'stencil' | 'first' | 'last' | 'nodes' | 'remove' | 'update' | 'setConnected'
>;

/**
 * The nodes of one template, cloned from its stencil. It writes text and plain attributes and
 * follows their signals itself. A binding that gets anything else is handed to lit-html for good.
 */
export class Stamp extends Observer {
  readonly first: ChildNode;
  readonly last: ChildNode;
  isConnected: boolean;
  readonly #list: RowList;
  /**
   * Four runs with a cell for each of the template's values: what is shown, what was given, the
   * node or part that it goes to, and the parent or the sibling from which that node was reached.
   * Separate arrays would add a fifth to a row's memory.
   */
  readonly #cells: unknown[];
  /** The parent of the parts, which tells their directives when the stamp comes and goes. */
  #root: RootPart | undefined;

  constructor(
    readonly stencil: Stencil,
    list: RowList,
  ) {
    super(Stamp.prototype.refresh);
    const { root, isFragment, steps, holes, size } = stencil;
    const scope = list.part.options?.creationScope ?? document;
    const clone = scope.importNode(root, true) as ChildNode;
    this.first = isFragment ? clone.firstChild! : clone;
    this.last = isFragment ? clone.lastChild! : clone;
    this.isConnected = list.isConnected;
    this.#list = list;
    this.#cells = new Array(4 * size);
    const nodes = findNodes(clone, steps);
    for (const hole of holes) {
      const node = nodes[hole.node]!;
      this.#cells[2 * size + hole.start] = hole.isDirect ? node : this.#createPart(hole, node);
      this.#cells[3 * size + hole.start] = nodes[steps[hole.node - 1]! >> 2];
    }
  }

  nodes(): ChildNode[] {
    const nodes = [this.first];
    for (let node = this.first; node !== this.last;) nodes.push((node = node.nextSibling!));
    return nodes;
  }

  remove(): void {
    const parent = this.first.parentNode;
    // Not `node.remove()`, which in a form may be the button of that name.
    if (parent) for (const node of this.nodes()) parent.removeChild(node);
  }

  update(values: unknown[]): void {
    const cells = this.#cells;
    const { size } = this.stencil;
    for (let at = 0; at < size; at++) {
      // As in any template, `noChange` leaves a binding with its signal.
      if (values[at] !== noChange || !isSignal(cells[size + at])) cells[size + at] = values[at];
    }
    this.refresh(true);
  }

  /** Writes all bindings for a render, or else those whose signals have changed. */
  refresh(isRendering?: boolean): void {
    const cells = this.#cells;
    const { holes, size } = this.stencil;
    const next = this.trackInBatch(() => cells.slice(size, 2 * size).map(unwrap));
    if (!this.isConnected) this.stop();

    for (const hole of holes) {
      const before = cells[hole.start];
      let hasChanged = false;
      for (let at = hole.start; at < hole.end; at++) {
        hasChanged ||= differ(cells[at], next[at]);
        cells[at] = next[at];
      }
      if (isRendering) this.#write(hole, before);
      else if (hasChanged) this.#writeChange(hole, before);
    }
  }

  setConnected(isConnected: boolean): void {
    if (isConnected === this.isConnected) return;
    this.isConnected = isConnected;
    if (isConnected) this.refresh();
    else this.stop();
    this.#root?.setConnected(isConnected);
  }

  #writeChange(hole: Hole, before: unknown): void {
    updateOrRetry(
      this.#list.part,
      () => commit(() => this.#write(hole, before)),
      () => this.isConnected && this.#list.isAlive(),
    );
  }

  #write(hole: Hole, before: unknown): void {
    const cells = this.#cells;
    const value = cells[hole.start];
    const targetAt = 2 * this.stencil.size + hole.start;
    let target = cells[targetAt] as Node | AttributePart;
    if ('nodeType' in target) {
      const { name } = hole.binding;
      const isPlain = isText(value) || (name && value === '');
      if (isPlain && value === before) return;
      // `isConnected` goes first, as the quicker to read.
      const isDetached = !name && before !== undefined && !target.isConnected && !target.parentNode;
      if (isDetached) this.#putBack(hole, target);
      if (isPlain) {
        if (name) (target as Element).setAttribute(name, value as string);
        else (target as Text).data = value as string;
        return;
      }
      target = cells[targetAt] = this.#createPart(hole, target) as AttributePart;
      setCommittedValue(target, before ?? nothing);
    }
    setPartValue(target, target.strings ? cells : value, hole.start);
  }

  /** Puts a text node back in place of what a translator has made of it. */
  #putBack({ start, node, follower }: Hole, text: Node): void {
    const { size, steps } = this.stencil;
    const from = this.#cells[3 * size + start] as Element;
    const isAfter = steps[node - 1]! & 1;
    if (isAfter) from.after(text);
    else from.prepend(text);
    while (text.nextSibling && text.nextSibling.nodeName !== follower) text.nextSibling.remove();
  }

  #createPart({ binding: { ctor, name, strings }, isDirect }: Hole, node: Node): Part {
    const list = this.#list.part;
    const root = (this.#root ??= createRootPart(list));
    root.setConnected(this.isConnected);
    if (ctor) return new ctor(node, name!, strings!, root, list.options);
    if (!isDirect) return createChildPart(list, node, node.nextSibling, root);
    const [start, end] = [new Comment(), new Comment()];
    const text = node as Text;
    text.replaceWith(start, text, end);
    if (!text.data) text.remove();
    return createChildPart(list, start, end, root);
  }
}
