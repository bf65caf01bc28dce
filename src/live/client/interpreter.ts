import {
  CHILDREN,
  END,
  OPEN,
  REMOVE,
  SET_ATTRIBUTE,
  SET_TEXT,
  WORDS,
  applyOperations,
} from '../../patcher/operations.js';
import {
  PROPERTIES,
  SNAPSHOT,
  type LiveAttribute,
  type Patch,
  type Snapshot,
} from '../protocol.js';
import {
  adopt,
  childrenOf,
  place,
  properties,
  remove,
  setAttribute,
  shape,
  unsetAttribute,
} from './mirror.js';
import { setValue } from './typing.js';

function patch(root: Element, [, , , , , operations, values, insertions]: Patch): void {
  const nodes: Node[] = [root];
  const made = insertions.map((insertion) => shape(insertion));
  for (let at = 0; at < operations.length; at += WORDS) {
    const [code, number, amount] = operations.slice(at, at + WORDS) as [number, number, number];
    const node = (number < 0 ? made[~number] : nodes[number]) as Element;
    if (code === OPEN) {
      const children = childrenOf.get(node)!;
      if (children.length !== amount) throw new Error('The patch does not fit');
      for (const child of children) nodes.push(child);
    } else if (code === CHILDREN) {
      const start = at + WORDS;
      while (operations[at]! > END) at += WORDS;
      const children = applyOperations(operations.slice(start, at + 1), nodes, {
        remove,
        move: (row, before) => place(node, row, before),
        insert: (index, before) => (place(node, made[index]!, before), made[index]!),
      });
      childrenOf.set(node, children);
    } else if (code === REMOVE) nodes.slice(number, number + amount).forEach(remove);
    else if (code === SET_TEXT) node.nodeValue = values[amount] as string;
    else
      (code === SET_ATTRIBUTE ? setAttribute : unsetAttribute)(
        node,
        values[amount] as LiveAttribute,
      );
  }
}

/** `known` is the last event that the server had when it chose them. */
function setProperties(known: number, isAnswer: boolean): void {
  for (const [element, name, value, isFirst] of properties.splice(0)) {
    // The first HTML has shown this already, and the visitor may have changed it since.
    const shown = name === 'checked' ? element.hasAttribute(name) : element.getAttribute(name);
    if (isFirst && shown === value && /^(value|checked)$/.test(name)) continue;
    if (name === 'value') setValue(element, value ?? '', known, isAnswer);
    else Object.assign(element, { [name]: value });
  }
}

/** Gives tags what the server rendered them with, so that they are not empty until the snapshot. */
export function applyFirstProperties(root: Element): void {
  for (const element of root.querySelectorAll(`[${PROPERTIES}]`)) {
    for (const property of JSON.parse(element.getAttribute(PROPERTIES)!))
      setAttribute(element, property);
    element.removeAttribute(PROPERTIES);
  }
  setProperties(0, false);
}

export function applyUpdate(root: Element, update: Snapshot | Patch): void {
  const [kind, , ack, cause] = update;
  const focused = document.activeElement as HTMLElement | null;
  if (kind === SNAPSHOT) adopt(root, update[5]);
  else patch(root, update);
  setProperties(Math.max(ack, cause), cause > 0);
  // Without `moveBefore`, a node that moves loses focus.
  if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
}
