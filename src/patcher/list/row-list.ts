import type { ChildPart } from 'lit-html';
import { hydrator } from '../hydrator.js';
import { applyOperations } from '../operations.js';
import { planList } from './plan.js';
import { Row, type RowTemplate } from './row.js';
import type { RowNodes } from './stamp.js';

type MovingParent = ParentNode & Partial<Pick<ParentNode, 'moveBefore'>>;

/** Enough for the white space and markers around a list. */
const MAX_PUT_BACK = 9;

/** Keeps the rows in a lit-html part in the order of their keys. */
export class RowList {
  rows: Row[] = [];
  template!: RowTemplate<unknown>;
  isConnected = true;
  #keys: unknown[] = [];

  constructor(
    readonly part: ChildPart,
    readonly isAlive: () => boolean,
  ) {
    hydrator?.offerRows(this);
  }

  /** Shows one row for each item. If rows throw, the others are shown and the first error is thrown. */
  show(items: unknown[], keys: unknown[]): void {
    const moved = this.#arrange(keys);
    const { rows } = this;
    const usesIndex = this.template.length > 1;
    const failures: unknown[] = [];
    for (let index = 0, nextMove = 0; index < rows.length; index++) {
      const row = rows[index]!;
      try {
        if (nextMove < moved.length && row === moved[nextMove])
          this.#move(moved[nextMove++]!, index);
        row.show(this, items[index], index, usesIndex);
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length) throw failures[0];
  }

  /** Puts the new nodes of the row at `index` in their place. */
  insert({ stencil, first }: RowNodes, index: number): void {
    const parent = this.#parent;
    parent.insertBefore(
      stencil.isFragment ? first.parentNode! : first,
      this.#placeOf(index, parent),
    );
  }

  /** The node after the rows before `index`. A row may have no nodes, or its element may have left. */
  #placeOf(index: number, parent: Node): Node | null {
    while (index--) {
      const last = this.rows[index]!.stamp?.last;
      if (last?.parentNode === parent) return last.nextSibling;
    }
    return this.part.startNode!.nextSibling;
  }

  get #parent(): MovingParent {
    return this.part.startNode!.parentNode!;
  }

  /** Removes the rows that go and adds empty ones. Returns those that have to move, in order. */
  #arrange(keys: unknown[]): Row[] {
    const oldKeys = this.#keys;
    let start = 0;
    let oldEnd = oldKeys.length;
    let newEnd = keys.length;
    while (start < oldEnd && start < newEnd && oldKeys[start] === keys[start]) start++;
    while (start < oldEnd && start < newEnd && oldKeys[oldEnd - 1] === keys[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    if (start === oldEnd && start === newEnd) return [];

    const changed = this.rows.slice(start, oldEnd);
    const plan = planList(
      oldKeys.slice(start, oldEnd),
      keys.slice(start, newEnd),
      this.#findPinned(changed),
    );
    const removed: Row[] = [];
    const moved: Row[] = [];
    const arranged = applyOperations(plan, changed, {
      remove: (row) => removed.push(row),
      move: (row) => moved.push(row),
      insert: () => new Row(),
    });
    this.rows = this.rows.slice(0, start).concat(arranged, this.rows.slice(oldEnd));
    this.#keys = keys;

    for (const row of removed) row.disconnect();
    if (removed.length > MAX_PUT_BACK && removed.length === oldKeys.length) this.#clear();
    for (const row of removed) row.stamp?.remove();
    return moved;
  }

  /** Removes all rows in one call, which is quicker, if their parent holds little else. */
  #clear(): void {
    const { startNode, endNode } = this.part;
    const parent = this.#parent;
    const others: Node[] = [];
    for (let node: Node | null = parent.firstChild; node;) {
      // By being put back, an element would lose its state and words their selection.
      const isUnseen = node instanceof Comment || node.nodeValue?.trim() === '';
      if (!isUnseen || others.push(node) > MAX_PUT_BACK) return;
      node = node === startNode ? endNode : node.nextSibling;
    }
    parent.replaceChildren(...others);
  }

  #move(row: Row, index: number): void {
    const parent = this.#parent;
    if (row.stamp?.first.parentNode !== parent) return;
    const next = this.#placeOf(index, parent);
    if (next === row.stamp.first) return;
    for (const node of row.stamp.nodes())
      (parent.moveBefore ?? parent.insertBefore).call(parent, node, next);
  }

  /**
   * The other rows go round the focused one. A move drops focus in Safari, which has no
   * `moveBefore`, and the caret in Chromium 143, which has.
   */
  #findPinned(rows: Row[]): number {
    const parent = this.#parent;
    let focused: Node | null | undefined = (parent.getRootNode() as Document).activeElement;
    while (focused && focused.parentNode !== parent) focused = focused.parentNode;
    return focused
      ? rows.findIndex((row) => row.stamp?.nodes().includes(focused as ChildNode))
      : -1;
  }
}
