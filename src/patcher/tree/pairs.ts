// Reading a node from JavaScript costs many times what the browser takes to compare it. So the
// encoder first guesses which old element each new one is, and leaves out those that are equal.
// It guesses only where it is fairly sure: what it leaves unpaired, the differ sees in full.
import type { Tree } from './tree.js';

/** How many inserted or removed siblings in a row are looked past. */
const LOOKAHEAD = 4;

/** After this many unequal siblings in a row, the list has changed all over and none is looked past. */
const MAX_MISSES = 8;

/** Marks a label that comes from a class, and so is weaker than one from a key or an id. */
const UNKEYED = '.';

export class Pairs<Node> {
  /** For each new element the index of its old one, if it has one. */
  readonly sources: (number | undefined)[];
  /** For each new element, whether its subtree is equal to its old one's. */
  readonly areEqual: (boolean | undefined)[];

  /** For each new element, the last old one that it was found to differ from. */
  readonly #unequal: number[];
  readonly #tree: Tree<Node>;
  readonly #olds: Node[];
  readonly #news: Node[];

  constructor(tree: Tree<Node>, olds: Node[], news: Node[]) {
    this.#tree = tree;
    this.#olds = olds;
    this.#news = news;
    this.sources = new Array(news.length);
    this.areEqual = new Array(news.length);
    this.#unequal = new Array(news.length);

    let start = 0;
    let oldEnd = olds.length;
    let newEnd = news.length;
    while (this.#pairIfEqual(start, start)) start++;
    while (start < oldEnd && start < newEnd && this.#pairIfEqual(oldEnd - 1, newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    if (start === oldEnd || start === newEnd) return;
    this.#pairInStep(start, oldEnd, newEnd);
    this.#pairByLabel(start, oldEnd, newEnd);
  }

  #isEqual(old: number, next: number): boolean {
    const isInRange = old < this.#olds.length && next < this.#news.length;
    if (!isInRange || this.#unequal[next] === old) return false;
    const isEqual = this.#tree.isEqual!(this.#olds[old]!, this.#news[next]!);
    if (!isEqual) this.#unequal[next] = old;
    return isEqual;
  }

  #pairIfEqual(old: number, next: number): boolean {
    if (!this.#isEqual(old, next)) return false;
    this.sources[next] = old;
    return (this.areEqual[next] = true);
  }

  #label(node: Node): string {
    const tree = this.#tree;
    const key = tree.attribute(node, 'key') || tree.attribute(node, 'id');
    return key
      ? `#${tree.name(node)} ${key}`
      : `${UNKEYED}${tree.name(node)} ${tree.attribute(node, 'class')}`;
  }

  #pairInStep(start: number, oldEnd: number, newEnd: number): void {
    // Among keyed elements that have moved, equal separators line up by chance.
    let isAdrift = false;
    let misses = 0;
    for (let old = start, next = start; old < oldEnd && next < newEnd; old++, next++) {
      if (!isAdrift && this.#pairIfEqual(old, next)) {
        misses = 0;
        continue;
      }
      const label = this.#label(this.#olds[old]!);
      const isKeyed = label[0] !== UNKEYED;
      const isAlike = label === this.#label(this.#news[next]!);
      if (isKeyed && isAlike) {
        if (!isAdrift || !this.#pairIfEqual(old, next)) this.sources[next] = old;
        isAdrift = false;
        continue;
      }
      const shift = misses++ < MAX_MISSES ? this.#findShift(old, next, oldEnd, newEnd) : 0;
      if (shift) {
        if (shift > 0) old += shift;
        else next -= shift;
        isAdrift = !this.#pairIfEqual(old, next);
      } else if (isKeyed) isAdrift = true;
      else if (isAlike && !isAdrift && oldEnd - old === newEnd - next) this.sources[next] = old;
    }
  }

  /** How many old elements were removed here, or minus how many new ones were inserted. */
  #findShift(old: number, next: number, oldEnd: number, newEnd: number): number {
    for (let shift = 1; shift <= LOOKAHEAD; shift++) {
      const isRemoval = old + shift < oldEnd && this.#isEqual(old + shift, next);
      const isInsertion = next + shift < newEnd && this.#isEqual(old, next + shift);
      // In a run of equal elements, any shift would seem to fit.
      if ((isRemoval || isInsertion) && this.#isEqual(old + shift, next + shift)) return 0;
      // Two that changed places leave the rest in step.
      if (isRemoval && isInsertion) return 0;
      if (isRemoval || isInsertion) return isRemoval ? shift : -shift;
    }
    return 0;
  }

  /** Pairs what is left by labels that no sibling shares. */
  #pairByLabel(start: number, oldEnd: number, newEnd: number): void {
    const taken = new Uint8Array(oldEnd);
    const leftNews: number[] = [];
    for (let next = start; next < newEnd; next++) {
      const old = this.sources[next];
      if (old === undefined) leftNews.push(next);
      else taken[old] = 1;
    }
    if (!leftNews.length) return;
    const leftOlds = [...taken.keys()].filter((old) => old >= start && !taken[old]);
    if (!leftOlds.length) return;

    const olds = this.#bySoleLabel(this.#olds, leftOlds);
    let allOlds: Map<string, number> | undefined;
    for (const [label, next] of this.#bySoleLabel(this.#news, leftNews)) {
      const old = olds.get(label);
      if (old === undefined) continue;
      // The row that left a list is not the one that joined it.
      if (label[0] === UNKEYED) {
        allOlds ??= this.#bySoleLabel(this.#olds, this.#olds.keys());
        if (!allOlds.has(label)) continue;
      }
      if (!this.#pairIfEqual(old, next)) this.sources[next] = old;
    }
  }

  #bySoleLabel(nodes: Node[], indexes: Iterable<number>): Map<string, number> {
    const found = new Map<string, number>();
    const shared: string[] = [];
    for (const index of indexes) {
      const label = this.#label(nodes[index]!);
      if (found.has(label)) shared.push(label);
      found.set(label, index);
    }
    for (const label of shared) found.delete(label);
    return found;
  }
}
