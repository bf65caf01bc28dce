import { signal } from '../../src/index.js';
import { emit } from '../shared/dom.js';
import type { TreeNode } from './tree-node.js';
import type { XTree } from './tree.js';

/** Keeps values and not items, so that it outlasts an item and can wait for one to be loaded. */
export class TreeSelection {
  readonly #host: XTree;
  readonly #keys = signal<ReadonlySet<string>>(new Set());
  /** Where a range starts: what the user last selected or deselected. */
  #anchor: TreeNode | undefined;

  constructor(host: XTree) {
    this.#host = host;
  }

  get isEnabled(): boolean {
    return this.#host.selection !== 'none';
  }

  get isMultiple(): boolean {
    return this.#host.selection === 'multiple';
  }

  /** All are kept whatever the mode, since that may be set after them. */
  get values(): string[] {
    const limit = this.isMultiple ? Infinity : Number(this.isEnabled);
    return [...this.#keys.value].slice(0, limit);
  }

  set values(values: string[]) {
    this.#keys.value = new Set(values);
  }

  has(node: TreeNode): boolean {
    const keys = this.#keys.value;
    if (!this.isEnabled || keys.size === 0) return false;
    return this.isMultiple ? keys.has(node.key) : keys.values().next().value === node.key;
  }

  /** Selects it alone, or toggles it where there can be several. */
  pick(node: TreeNode): void {
    if (!this.isEnabled || node.isDisabled) return;
    this.#anchor = node;
    if (this.isMultiple) this.toggleAll([node]);
    else this.#commit([node.key]);
  }

  /** Adds the rows from one to another. Without `from`, it starts where the user last picked. */
  addRange(rows: TreeNode[], to: TreeNode, from = this.#anchor): void {
    const ends = [rows.includes(from!) ? from! : to, to].map((node) => rows.indexOf(node));
    const range = rows.slice(Math.min(...ends), Math.max(...ends) + 1);
    this.#commit([...this.values, ...keysOf(range)]);
  }

  /** Selects them, unless they all are selected already: then it deselects them. */
  toggleAll(nodes: TreeNode[]): void {
    const keys = new Set(keysOf(nodes));
    const others = this.values.filter((key) => !keys.has(key));
    const hasAll = others.length + keys.size === this.values.length;
    this.#commit(hasAll ? others : [...this.values, ...keys]);
  }

  #commit(values: string[]): void {
    const [before, after] = [this.values, new Set(values)];
    if (before.length === after.size && before.every((key) => after.has(key))) return;
    this.#keys.value = after;
    emit(this.#host, 'x-change');
  }
}

function keysOf(nodes: TreeNode[]): string[] {
  return nodes.filter((node) => !node.isDisabled).map(({ key }) => key);
}
