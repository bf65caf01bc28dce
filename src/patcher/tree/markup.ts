// The page as its markup had it. Elements add attributes and children as they live, and a patch
// that compared those with the next markup would take them all away. Rather than keep a copy of
// the last markup, this notes where the page has departed from it, which is seldom.
import { rootPartOf } from '../../lit-internals/root-part.js';
import { noteDeparture, written } from '../written.js';
import { nextSiblingOf, attributeOf, holderOf, markUpwards, nameOf, ofNode } from './dom.js';

/** Children that a custom element has gained by itself. */
const extras = /* @__PURE__ */ new WeakSet<Node>();
/** Nodes that have an attribute other than the markup's, or a descendant that has. */
const departed = /* @__PURE__ */ new WeakSet<Node>();
const watched = /* @__PURE__ */ new WeakSet<Node>();
/** The nodes that patches have placed or removed since the records were last read. */
const handled = /* @__PURE__ */ new Set<Node>();

let observer: MutationObserver | undefined;

export function isCustom(node: Node): boolean {
  const name = nameOf(node);
  return name[0] !== '#' && name.includes('-');
}

function readAttributeRecords(records: MutationRecord[]): void {
  const changed = records.filter((record) => record.attributeName && !record.attributeNamespace);
  for (const { target, attributeName, oldValue } of changed) {
    noteDeparture(target as Element, attributeName!, oldValue);
  }
  for (const { target, attributeName } of changed) {
    const values = written.get(target as Element)!;
    const value = attributeOf(target as Element, attributeName!);
    if (values.get(attributeName!) === value) values.delete(attributeName!);
    if (values.size) markUpwards(target, departed);
  }
}

function readChildRecords(records: MutationRecord[]): void {
  const changed = records.filter((record) => record.type === 'childList');
  const added = new Set<Node>();
  // Children that take the place of the markup's, as with `innerHTML`, count as markup.
  const rewritten = new Set<Node>();
  const removed = new Set<Node>();
  for (const { target, addedNodes, removedNodes } of changed) {
    for (const node of removedNodes) {
      if (handled.has(node) || extras.has(node) || added.has(node)) continue;
      rewritten.add(target);
      removed.add(node);
    }
    for (const node of addedNodes) {
      if (departed.has(node)) markUpwards(target, departed);
      if (!handled.has(node) && !removed.has(node) && isCustom(target)) added.add(node);
    }
  }
  for (const node of added) {
    const parent = ofNode(node, 'parentNode');
    if (parent && isCustom(parent) && !rewritten.has(parent)) extras.add(node);
  }
}

function readRecords(records: MutationRecord[]): void {
  readAttributeRecords(records);
  readChildRecords(records);
  handled.clear();
}

/** Takes note of all that has happened so far. */
export function catchUp(): void {
  readRecords(observer?.takeRecords() ?? []);
}

/** From now on, tells the markup in `root` from what becomes of it. */
export function watch(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  observer ??= new MutationObserver(readRecords);
  observer.observe(root, { subtree: true, childList: true, attributeOldValue: true });
}

export function isWatched(root: Node): boolean {
  return watched.has(root);
}

/** Says that a node or one of its attributes was added before anything was watching. */
export function noteAddition(element: Element, attribute?: string): void {
  if (attribute) noteDeparture(element, attribute, null);
  else extras.add(element);
  markUpwards(element, departed);
}

/** Says that a patch is about to place or remove `node`. */
export function noteNode(node: Node): void {
  handled.add(node);
}

/** Says that this is the attribute's value in the markup, whatever the element has or gets. */
export function noteAttribute(element: Element, name: string, value: string | null): void {
  written.get(element)?.delete(name);
  noteDeparture(element, name, value);
}

/** Whether the browser's own comparison would see something other than the markup. */
export function hasDeparted(node: Node): boolean {
  return departed.has(node);
}

/** Where the markup's children end: at what a custom element has rendered into itself, if any. */
export function endOfMarkup(parent: Node): Node | null {
  const start = isCustom(parent) && rootPartOf(parent)?.startNode;
  return start && start.parentNode === parent ? start : null;
}

/** The siblings from `first` up to `end` that are markup. */
export function markupBetween(first: Node | null, end: Node | null, hasExtras = false): Node[] {
  const nodes: Node[] = [];
  for (let node = first; node && node !== end; node = nextSiblingOf(node)) {
    if (!hasExtras || !extras.has(node)) nodes.push(node);
  }
  return nodes;
}

export function markupChildren(parent: Node): Node[] {
  const first = ofNode(holderOf(parent), 'firstChild');
  return markupBetween(first, endOfMarkup(parent), isCustom(parent));
}
