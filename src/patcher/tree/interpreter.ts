import {
  CHILDREN,
  END,
  MOVE,
  OPEN,
  REMOVE,
  SET_ATTRIBUTE,
  SET_TEXT,
  UNSET_ATTRIBUTE,
  WORDS,
  applyOperations,
} from '../operations.js';
import { applyStyles, setAttribute, unsetAttribute } from './attributes.js';
import { keepChoices } from './choices.js';
import { contains, focusedNear, holderOf, isElement, ofNode } from './dom.js';
import {
  catchUp,
  endOfMarkup,
  isCustom,
  isWatched,
  markupBetween,
  markupChildren,
  noteAttribute,
  noteNode,
  watch,
} from './markup.js';
import type { Attribute } from './tree.js';
import { keepFocus, keepScroll } from './view-state.js';

/** A change to a tree. operations.ts describes the operations, and how they refer to the rest. */
export interface Plan<Insertion> {
  operations: number[];
  values: (string | Attribute)[];
  insertions: Insertion[];
}

/** What is patched: the children of `root`, or only those between two of them. */
export interface Region {
  root: Node;
  between?: [start: Node, end: Node | null];
}

export function childrenIn({ root, between }: Region): Node[] {
  return between ? markupBetween(between[0].nextSibling, between[1]) : markupChildren(root);
}

function remove(node: Node): void {
  const parent = ofNode(node, 'parentNode');
  noteNode(node);
  if (parent) Node.prototype.removeChild.call(parent, node);
}

function place(parent: Node, node: Node, before: Node | null): void {
  // A custom element may have answered an earlier operation by taking a node away.
  if (before && ofNode(before, 'parentNode') !== parent) before = null;
  noteNode(node);
  const { prototype } = isElement(parent) ? Element : DocumentFragment;
  const { moveBefore } = prototype as Partial<ParentNode>;
  const canKeepState = moveBefore && ofNode(node, 'isConnected') && ofNode(parent, 'isConnected');
  (canKeepState ? moveBefore : Node.prototype.insertBefore).call(parent, node, before);
}

function edit(code: number, node: Node, value: string | Attribute): void {
  if (code === SET_TEXT) {
    node.nodeValue = value as string;
    return;
  }
  const [name, text, namespace] = value as Attribute;
  if (!namespace) noteAttribute(node as Element, name, code === SET_ATTRIBUTE ? text : null);
  (code === SET_ATTRIBUTE ? setAttribute : unsetAttribute)(node as Element, value as Attribute);
}

/** Numbers the old nodes that the plan speaks of, before anything can move them. */
function openNodes(region: Region, operations: number[]): Node[] {
  const nodes = [region.root];
  for (let at = 0; operations[at] === OPEN; at += WORDS) {
    const number = operations[at + 1]!;
    const children = number ? markupChildren(nodes[number]!) : childrenIn(region);
    if (children.length !== operations[at + 2]) {
      throw new Error('The page is not the one that this patch was made for.');
    }
    for (const child of children) nodes.push(child);
  }
  return nodes;
}

/** The old nodes that the operations with one of `codes` speak of. */
function nodesOf(codes: number[], operations: number[], nodes: Node[]): Node[] {
  const found: Node[] = [];
  for (let at = 0; at < operations.length; at += WORDS) {
    const number = operations[at + 1]!;
    if (number < 0 || !codes.includes(operations[at]!)) continue;
    const count = operations[at] === MOVE ? operations[at + 2]! : 1;
    for (let row = 0; row < count; row++) found.push(nodes[number + row]!);
  }
  return found;
}

function arrange(region: Region, node: Node, list: number[], nodes: Node[], made: Node[]): void {
  const isRoot = node === region.root;
  // Empty markup does not empty a custom element that patches its own inside.
  const isEmptying = list.every((code, at) => at % WORDS || code === REMOVE || code === END);
  if (isEmptying && !isRoot && isWatched(node) && isCustom(node)) return;

  const between = isRoot && region.between;
  const parent = between ? node : holderOf(node);
  const end = between ? between[1] : endOfMarkup(node);
  applyOperations(list, nodes, {
    remove,
    move: (row, before) => place(parent, row, before ?? end),
    insert(index, before) {
      place(parent, made[index]!, before ?? end);
      return made[index]!;
    },
  });
}

function run(region: Region, plan: Plan<unknown>, nodes: Node[], made: Node[]): void {
  const { operations, values } = plan;
  // What is being typed into an editable element is its children.
  const focused = focusedNear(region.root);
  const editor = (focused as HTMLElement | null)?.isContentEditable ? focused : null;
  const isEdited = (node: Node): boolean => editor !== null && contains(editor, node);

  for (let at = 0; at < operations.length; at += WORDS) {
    const code = operations[at]!;
    const number = operations[at + 1]!;
    const node = number < 0 ? made[~number]! : nodes[number]!;
    if (code === CHILDREN) {
      const start = at + WORDS;
      while (operations[at] !== END) at += WORDS;
      if (!isEdited(node)) arrange(region, node, operations.slice(start, at + 1), nodes, made);
    } else if (code === REMOVE) {
      for (const row of nodes.slice(number, number + operations[at + 2]!)) {
        if (row === editor || !isEdited(row)) remove(row);
      }
    } else if (code !== OPEN && (node === editor || !isEdited(node))) {
      edit(code, node, values[operations[at + 2]!]!);
    }
  }
}

/** Carries a plan out. `make` turns each of its insertions into a node that is not in any page. */
export function applyPlan<Insertion>(
  region: Region,
  plan: Plan<Insertion>,
  make: (insertion: Insertion) => Node,
): void {
  catchUp();
  watch(region.root);
  if (!plan.operations.length) return;
  const nodes = openNodes(region, plan.operations);
  const made = plan.insertions.map((insertion) => make(insertion));
  made.forEach(applyStyles);

  const moved = nodesOf([MOVE], plan.operations, nodes);
  const edited = nodesOf(
    [CHILDREN, SET_TEXT, SET_ATTRIBUTE, UNSET_ATTRIBUTE],
    plan.operations,
    nodes,
  );
  const restorers = [
    keepChoices(region.root, edited, [...made, ...moved]),
    keepFocus(region.root, moved),
    keepScroll(moved),
  ];
  try {
    run(region, plan, nodes, made);
  } finally {
    catchUp();
    for (const restore of restorers) restore();
  }
}
