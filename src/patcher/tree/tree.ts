export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** A qualified name, a value, and a namespace if it has one. */
export type Attribute = [name: string, value: string, namespace?: string];

/** How the encoder reads a tree: of the DOM, or of a parser where there is none. */
export interface Tree<Node> {
  /** For a `<template>`, those of its content. */
  children(node: Node): Node[];
  /** An element's local name, or else `#text` or `#comment`. */
  name(node: Node): string;
  /** An element's namespace. */
  namespace(node: Node): string | null;
  attributes(node: Node): Attribute[];
  attribute(node: Node, name: string): string | null;
  /** The data of text or of a comment. */
  text(node: Node): string;
  /** A quick test that saves reading two subtrees. It may always say no. */
  isEqual?(old: Node, next: Node): boolean;
}

/** Two trees to compare: their roots, and the children that count as the roots'. */
export interface Change<Node> {
  tree: Tree<Node>;
  oldChildren: Node[];
  newChildren: Node[];
  /** Given if the root's own attributes are to change too. */
  roots?: [old: Node, next: Node];
  /** The old element that has focus, and its ancestors. */
  focused?: ReadonlySet<Node>;
}

export function isText(name: string): boolean {
  return name[0] === '#';
}
