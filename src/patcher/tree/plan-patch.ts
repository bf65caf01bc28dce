import { CHILD_COUNT, FIRST_CHILD, FLAGS, IS_NEW, PARENT } from './js-nodes.generated.js';
import { UPDATE } from './js-stream.generated.js';
import {
  CHILDREN,
  END,
  INSERT,
  OPEN,
  SET_ATTRIBUTE,
  SET_TEXT,
  UNSET_ATTRIBUTE,
  WORDS,
} from '../operations.js';
import { getDiffer, runDiffer, type Differ } from './differ.js';
import { Encoding } from './encoder.js';
import type { Plan } from './interpreter.js';
import { isText, type Attribute, type Change, type Tree } from './tree.js';

/** A node of the new tree to insert: whole, or empty because the plan goes on to fill it. */
export interface Insertion<Node> {
  node: Node;
  isWhole: boolean;
}

function isSameName(one: Attribute, other: Attribute): boolean {
  return one[0] === other[0] && one[2] === other[2];
}

/** Turns the differ's operations, which speak of records, into a plan that needs none. */
class PlanWriter<Node> {
  readonly #tree: Tree<Node>;
  readonly #encoding: Encoding<Node>;
  readonly #openings: number[] = [];
  readonly #edits: number[] = [];
  readonly #values: Plan<Node>['values'] = [];
  readonly #insertions: Insertion<Node>[] = [];
  /** The number of the first child of each old record that has been opened. */
  readonly #firstChildren = new Map<number, number>();
  /** The index in `#insertions` of each new record that is there. */
  readonly #inserted = new Map<number, number>();
  #nodeCount = 1;

  constructor(tree: Tree<Node>, encoding: Encoding<Node>) {
    this.#tree = tree;
    this.#encoding = encoding;
  }

  write(stream: Int32Array): Plan<Insertion<Node>> {
    for (let at = 0; at < stream.length; at += WORDS) {
      const code = stream[at]!;
      const first = stream[at + 1]!;
      const second = stream[at + 2]!;
      if (code === UPDATE) this.#update(first, second);
      else if (code === CHILDREN) this.#edits.push(CHILDREN, this.#parent(first), 0);
      else if (code === END) this.#edits.push(END, 0, 0);
      else for (let record = first; record < first + second; record++) this.#row(code, record);
    }
    const operations = this.#openings.concat(this.#edits);
    return { operations, values: this.#values, insertions: this.#insertions };
  }

  /** Opens only the way to the old nodes that are spoken of. */
  #numberOf(record: number): number {
    if (record === 0) return 0;
    const encoding = this.#encoding;
    const parent = encoding.read(record, PARENT);
    let first = this.#firstChildren.get(parent);
    if (first === undefined) {
      const count = encoding.read(parent, CHILD_COUNT);
      this.#openings.push(OPEN, this.#numberOf(parent), count);
      this.#firstChildren.set(parent, (first = this.#nodeCount));
      this.#nodeCount += count;
    }
    return first + record - encoding.read(parent, FIRST_CHILD);
  }

  #parent(record: number): number {
    if (!(this.#encoding.read(record, FLAGS) & IS_NEW)) return this.#numberOf(record);
    const index = this.#inserted.get(record)!;
    this.#insertions[index]!.isWhole = false;
    return ~index;
  }

  #insert(record: number): number {
    this.#inserted.set(record, this.#insertions.length);
    return this.#insertions.push({ node: this.#encoding.nodes[record]!, isWhole: true }) - 1;
  }

  #row(code: number, record: number): void {
    const edits = this.#edits;
    const index = code === INSERT ? this.#insert(record) : this.#numberOf(record);
    const last = edits.length - WORDS;
    if (edits[last] === code && edits[last + 1]! + edits[last + 2]! === index) edits[last + 2]!++;
    else edits.push(code, index, 1);
  }

  #edit(code: number, record: number, value: string | Attribute): void {
    this.#edits.push(code, this.#numberOf(record), this.#values.push(value) - 1);
  }

  #update(oldRecord: number, newRecord: number): void {
    const tree = this.#tree;
    const next = this.#encoding.nodes[newRecord]!;
    if (isText(tree.name(next))) return this.#edit(SET_TEXT, oldRecord, tree.text(next));

    const before = tree.attributes(this.#encoding.nodes[oldRecord]!);
    const after = tree.attributes(next);
    for (const attribute of before) {
      if (after.some((other) => isSameName(attribute, other))) continue;
      this.#edit(UNSET_ATTRIBUTE, oldRecord, attribute.with(1, '') as Attribute);
    }
    const changed = after.filter(
      (attribute) => before.find((other) => isSameName(attribute, other))?.[1] !== attribute[1],
    );
    // A control reads its value by its type and limits, so those come first.
    changed.sort((one, other) => Number(one[0] === 'value') - Number(other[0] === 'value'));
    for (const attribute of changed) this.#edit(SET_ATTRIBUTE, oldRecord, attribute);
  }
}

/** Plans the change from one tree to another, and changes neither. It needs no DOM. */
export function planPatch<Node>(
  change: Change<Node>,
  differ: Differ = getDiffer(),
): Plan<Insertion<Node>> {
  const encoding = new Encoding(change);
  const stream = runDiffer(differ, encoding.records, encoding.nodes.length, encoding.tokenCount);
  return new PlanWriter(change.tree, encoding).write(stream);
}
