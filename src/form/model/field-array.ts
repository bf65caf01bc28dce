import { change } from './change.js';
import type { FieldNode } from './field-node.js';
import type { FieldArray, Row } from '../types.js';

/** One object for each row for as long as it lives, so that `each` renders it once. */
const rowsByNode = new WeakMap<FieldNode, Row>();

function rowOf(node: FieldNode): Row {
  if (!rowsByNode.has(node)) {
    rowsByNode.set(node, {
      key: node.id,
      get index() {
        return +node.key;
      },
      get path() {
        return node.path;
      },
      get value() {
        return node.value;
      },
    });
  }
  return rowsByNode.get(node)!;
}

/** Rearranges the nodes of a list, so that each row's state goes wherever the row does. */
export class ArrayHandle implements FieldArray {
  readonly #find: () => FieldNode | undefined;
  readonly #reach: () => FieldNode;

  /** `reach` is for writing, and makes the list's node if `find` has none. */
  constructor(find: () => FieldNode | undefined, reach: () => FieldNode) {
    this.#find = find;
    this.#reach = reach;
  }

  /** Keeps Vue from wrapping it in a proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'FieldArray';
  }

  get rows(): Row[] {
    return this.#find()?.rows.map(rowOf) ?? [];
  }

  append(...value: [unknown?]): void {
    change(() => this.insert(this.#find()?.rows.length ?? 0, ...value));
  }

  insert(index: number, ...value: [unknown?]): void {
    change(() => {
      const list = this.#listWith([index], 1);
      if (list.value == null) list.assign([]);
      const row = list.addedRow(index);
      row.assign(value.length ? value[0] : row.blank);
      list.appendRow(row);
      if (index < list.rows.length - 1) this.move(list.rows.length - 1, index);
    });
  }

  remove(index: number): void {
    this.#rearrange([index], (rows) => rows.splice(index, 1));
  }

  move(from: number, to: number): void {
    this.#rearrange([from, to], (rows) => rows.splice(to, 0, ...rows.splice(from, 1)));
  }

  swap(a: number, b: number): void {
    this.#rearrange([a, b], (rows) => ([rows[a], rows[b]] = [rows[b]!, rows[a]!]));
  }

  #rearrange(indexes: number[], edit: (rows: FieldNode[]) => void): void {
    change(() => {
      const list = this.#listWith(indexes);
      const rows = [...list.rows];
      edit(rows);
      list.arrange(rows);
    });
  }

  /** The list's node. Throws unless it has a place for each index. */
  #listWith(indexes: number[], extraPlaces = 0): FieldNode {
    const list = this.#reach();
    if (list.value != null && !Array.isArray(list.value))
      throw new TypeError(`"${list.path}" is not a list.`);
    const { length } = list.rows;
    for (const index of indexes) {
      if (!Number.isInteger(index) || index < 0 || index >= length + extraPlaces)
        throw new RangeError(`"${list.path}" is a list of ${length}, so it has no "${index}".`);
    }
    return list;
  }
}
