import { computed, signal, type ReadonlySignal, type XElement } from '../../src/index.js';
import { Family } from '../shared/family.js';
import type { XTreeItem } from '../tree-item/tree-item.js';
import type { TreeSelection } from './tree-selection.js';

/** What `<x-tree>` shows its items, which is no part of its own API. */
export interface Tree {
  readonly selection: TreeSelection;
  announceLoading(): void;
}

const family = new Family<Branch, TreeNode>();
const nodes = new WeakMap<EventTarget, TreeNode>();

export const nodeOf = (target: EventTarget): TreeNode | undefined => nodes.get(target);

/** The items directly inside a tree, or inside another item. */
export class Branch {
  readonly all: ReadonlySignal<TreeNode[]>;
  /** Those that are not `hidden`. */
  readonly nodes = computed(() => this.all.value.filter(({ item }) => !item.hidden));
  /** Counted from 1. A map, since searching would make each change to a long branch quadratic. */
  readonly positions = computed(() => new Map(this.nodes.value.map((node, i) => [node, i + 1])));

  constructor(
    host: XElement,
    readonly owner: Tree | TreeNode,
  ) {
    this.all = family.lead(host, this);
  }

  /** Its nodes from top to bottom, with all that is inside those that `enters` accepts. */
  flatten(enters: (node: TreeNode) => boolean, found: TreeNode[] = []): TreeNode[] {
    for (const node of this.nodes.value) {
      found.push(node);
      if (enters(node)) node.children.flatten(enters, found);
    }
    return found;
  }
}

/** An item's place in its tree. All reads are reactive. */
export class TreeNode {
  readonly children: Branch;
  /** Written by the tree, so that moving focus concerns two items and not all. */
  readonly isTabStop = signal(false);

  readonly #branch: ReadonlySignal<Branch | undefined>;
  readonly #isSelected = computed(() => this.tree?.selection.has(this) ?? false);

  constructor(readonly item: XTreeItem) {
    nodes.set(item, this);
    this.children = new Branch(item, this);
    this.#branch = family.join(item, this);
  }

  get parent(): TreeNode | undefined {
    const owner = this.#branch.value?.owner;
    return owner instanceof TreeNode ? owner : undefined;
  }

  get tree(): Tree | undefined {
    const owner = this.#branch.value?.owner;
    return owner instanceof TreeNode ? owner.tree : owner;
  }

  get level(): number {
    return (this.parent?.level ?? 0) + 1;
  }

  /** With itself among them. */
  get siblings(): TreeNode[] {
    return this.#branch.value?.nodes.value ?? [];
  }

  get position(): number | undefined {
    return this.#branch.value?.positions.value.get(this);
  }

  get label(): string {
    const slotted = [...this.item.children].find((child) => child.slot === 'label');
    return slotted?.textContent.trim().replace(/\s+/g, ' ') ?? this.item.label;
  }

  /** What stands for it in the tree's `values`. */
  get key(): string {
    return this.item.value || (this.parent ? `${this.parent.key}/${this.label}` : this.label);
  }

  /** Whether everything above it is open. */
  get isOnView(): boolean {
    const { parent } = this;
    return !parent || (parent.item.open && parent.isOnView);
  }

  get isDisabled(): boolean {
    return this.item.disabled || (this.parent?.isDisabled ?? false);
  }

  get isSelected(): boolean {
    return this.#isSelected.value;
  }

  /** Not a computed, which would go through the children again for each of many being added. */
  get isParent(): boolean {
    return this.children.nodes.value.length > 0 || this.item.lazy;
  }

  get isBusy(): boolean {
    return this.item.lazy && this.item.open && this.children.all.value.length === 0;
  }

  /** Opens or closes it for the user, who may not do so to a leaf or a disabled item. */
  setOpen(isOpen: boolean): void {
    if (this.isParent && !this.isDisabled) this.item.open = isOpen;
  }
}
