import type { ChildPart } from 'lit-html';
import { clearPart, insertPart, setCommittedValue } from 'lit-html/directive-helpers.js';
import { applyOperations } from './operations.js';
import { planList } from './plan.js';
import { Row } from './row.js';

type MovingParent = Node & Partial<Pick<ParentNode, 'moveBefore'>>;

/** Keeps the rows in a lit-html part in the order of their keys. */
export class RowList<Item> {
  rows: Row<Item>[] = [];
  #keys: unknown[] = [];

  constructor(
    readonly part: ChildPart,
    readonly isAlive: () => boolean,
  ) {
    clearPart(part);
    setCommittedValue(part, []);
  }

  /** Adds, removes and moves rows so that there is one for each key. New rows are empty. */
  arrange(keys: unknown[]): void {
    const oldKeys = this.#keys;
    let start = 0;
    let oldEnd = oldKeys.length;
    let newEnd = keys.length;
    while (start < oldEnd && start < newEnd && oldKeys[start] === keys[start]) start++;
    while (start < oldEnd && start < newEnd && oldKeys[oldEnd - 1] === keys[newEnd - 1]) {
      oldEnd--;
      newEnd--;
    }
    if (start === oldEnd && start === newEnd) return;

    const changed = this.rows.slice(start, oldEnd);
    const following = this.rows[oldEnd];
    const plan = planList(
      oldKeys.slice(start, oldEnd),
      keys.slice(start, newEnd),
      this.#findPinned(changed),
    );
    const arranged = applyOperations(plan, changed, {
      remove: (row) => row.remove(),
      move: (row, before = following) => this.#move(row, before),
      insert: (_, before = following) =>
        new Row<Item>(insertPart(this.part, before?.part), this.isAlive),
    });

    this.rows = this.rows.slice(0, start).concat(arranged, this.rows.slice(oldEnd));
    this.#keys = keys;
    // lit-html disconnects these parts when something else takes the list's place.
    setCommittedValue(
      this.part,
      this.rows.map((row) => row.part),
    );
  }

  get #parent(): MovingParent {
    return this.part.startNode!.parentNode!;
  }

  #move(row: Row<Item>, before: Row<Item> | undefined): void {
    const parent = this.#parent;
    const next = before ? before.part.startNode : this.part.endNode;
    for (const node of row.nodes())
      (parent.moveBefore ?? parent.insertBefore).call(parent, node, next);
  }

  /**
   * The other rows go round the focused one. A move drops focus in Safari, which has no
   * `moveBefore`, and the caret in Chromium 143, which has.
   */
  #findPinned(rows: Row<Item>[]): number {
    const parent = this.#parent;
    const focused = (parent.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
    if (!focused || !parent.contains(focused)) return -1;
    return rows.findIndex((row) => row.nodes().some((node) => node.contains(focused)));
  }
}
