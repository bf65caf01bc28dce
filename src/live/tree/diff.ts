import { planPatch } from '../../patcher/tree/plan-patch.js';
import { HTML_NAMESPACE, type Tree } from '../../patcher/tree/tree.js';
import { valueOf } from '../../patcher/tree/kinds.js';
import type { LiveAttribute, LiveElement, LiveNode } from '../protocol.js';

export type Changes = [
  operations: number[],
  values: (string | LiveAttribute)[],
  insertions: LiveNode[],
];

function isEqual(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!Array.isArray(one) || !Array.isArray(other) || one.length !== other.length) return false;
  return one.every((item, at) => isEqual(item, other[at]));
}

const liveTree: Tree<LiveNode> = {
  children: (node) => (typeof node === 'string' ? [] : node[3]),
  name: (node) => (typeof node === 'string' ? '#text' : node[0]),
  namespace: (element: LiveElement) => element[1] || HTML_NAMESPACE,
  attributes: (element: LiveElement) => element[2],
  attribute: (element: LiveElement, name) => valueOf(element[2], name) ?? null,
  text: (text: string) => text,
  isEqual,
};

/** Has the tree differ plan the way from one drawing to the next. Gives nothing if they are equal. */
export function diff(oldChildren: LiveNode[], newChildren: LiveNode[]): Changes | undefined {
  if (isEqual(oldChildren, newChildren)) return;
  const { operations, values, insertions } = planPatch({
    tree: liveTree,
    oldChildren,
    newChildren,
  });
  const nodes = insertions.map(({ node, isWhole }): LiveNode =>
    isWhole || typeof node === 'string' ? node : [node[0], node[1], node[2], []],
  );
  return [operations, values, nodes];
}

/**
 * Gives a copy of `next` with no spare room in its lists, made of the parts of `earlier` where they
 * are the same. So nearly all that a drawing allocates dies young, which keeps collections short.
 */
export function compact<Part>(next: Part, earlier: unknown): Part {
  if (!Array.isArray(next) || Object.isFrozen(next)) return next;
  const before: unknown[] = Array.isArray(earlier) ? earlier : [];
  const parts = next.map((part, at) => compact(part, before[at]));
  const isSame = parts.length === before.length && parts.every((part, at) => part === before[at]);
  return (isSame ? before : parts) as Part;
}

/** Roughly what a tree takes in memory, if it shares nothing. */
export function weigh(node: unknown): number {
  if (typeof node === 'string') return 16 + node.length;
  return (node as unknown[]).reduce<number>((sum, item) => sum + 8 + weigh(item), 48);
}
