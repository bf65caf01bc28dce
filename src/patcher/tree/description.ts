import type { Plan } from './interpreter.js';
import type { Insertion } from './plan-patch.js';
import { isText, type Attribute, type Tree } from './tree.js';

/**
 * A node as plain data: text, a comment or an element. It is not HTML, since a parser would not
 * give every piece of a page back as it was.
 */
export type Description =
  | string
  | [comment: string]
  | [name: string, namespace: string | null, attributes: Attribute[], children: Description[]];

function describe<Node>(tree: Tree<Node>, node: Node, isWhole: boolean): Description {
  const name = tree.name(node);
  if (isText(name)) return name === '#comment' ? [tree.text(node)] : tree.text(node);
  const children = isWhole ? tree.children(node).map((child) => describe(tree, child, true)) : [];
  return [name, tree.namespace(node), tree.attributes(node), children];
}

/** The plan as data that can be sent. build.ts makes its insertions at the other end. */
export function portable<Node>(tree: Tree<Node>, plan: Plan<Insertion<Node>>): Plan<Description> {
  const insertions = plan.insertions.map(({ node, isWhole }) => describe(tree, node, isWhole));
  return { ...plan, insertions };
}
