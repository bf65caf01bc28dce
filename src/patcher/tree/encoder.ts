import {
  CHILD_COUNT,
  CONTENT,
  FIRST_CHILD,
  FLAGS,
  HAS_FOCUS,
  IDENTITY,
  IS_NEW,
  IS_TEXT,
  KEY,
  PARENT,
  RECORD_WORDS,
  TYPE,
} from './js-nodes.generated.js';
import { controlName, kindOf, valueOf } from './kinds.js';
import { Pairs } from './pairs.js';
import { isText, type Attribute, type Change, type Tree } from './tree.js';

/** Browsers' parsers flatten markup past 512 levels, so the limit has to be well short of that. */
const MAX_DEPTH = 256;

/** A failed comparison is repeated one level down, which unbounded would cost size times depth. */
const MAX_COMPARED_DEPTH = 32;

/** The scope inside a `<template>`, whose nodes have nothing to do with the page's. */
const INERT = -1;

/** Lengths keep one list of attributes from ever reading as another. */
function spell(attributes: Attribute[]): string {
  let text = '';
  for (const [name, value, namespace = ''] of attributes) {
    text += ` ${name} ${namespace.length} ${value.length} ${namespace}${value}`;
  }
  return text;
}

/** Fresh memory costs more than filling it, so each encoding takes over that of the last. */
let words = /* @__PURE__ */ new Int32Array(1024);

/** Two trees as the table of records that wasm/nodes.ts describes. It is good until the next. */
export class Encoding<Node> {
  /** What each record stands for. */
  readonly nodes: (Node | undefined)[] = [];
  tokenCount = 0;

  readonly #tokens = new Map<string, number>();
  /** Text has tokens of its own, which saves making a string of each with its type. */
  readonly #textTokens = new Map<string, number>();
  readonly #tree: Tree<Node>;
  readonly #focused: ReadonlySet<Node> | undefined;

  constructor({ tree, oldChildren, newChildren, roots, focused }: Change<Node>) {
    this.#tree = tree;
    this.#focused = focused?.size ? focused : undefined;
    this.nodes.push(roots?.[0], roots?.[1]);
    words.fill(0, 0, 2 * RECORD_WORDS);
    this.#write(1, FLAGS, IS_NEW);
    roots?.forEach((root, at) =>
      this.#write(at, CONTENT, this.#token(spell(tree.attributes(root)))),
    );
    this.#addBoth(0, oldChildren, 1, newChildren, 0, 1);
  }

  get records(): Int32Array {
    return words.subarray(0, this.nodes.length * RECORD_WORDS);
  }

  read(record: number, field: number): number {
    return words[record * RECORD_WORDS + field]!;
  }

  #write(record: number, field: number, value: number): void {
    words[record * RECORD_WORDS + field] = value;
  }

  #token(text: string, tokens = this.#tokens): number {
    let token = tokens.get(text);
    if (!token) tokens.set(text, (token = ++this.tokenCount));
    return token;
  }

  #childrenOf(record: number): Node[] {
    return this.#tree.children(this.nodes[record]!);
  }

  /** Makes records for `children`, complete for text. Returns those of the elements. */
  #addChildren(parent: number, children: Node[], depth: number): number[] {
    if (children.length && depth > MAX_DEPTH) {
      throw new RangeError(`patch() takes markup nested at most ${MAX_DEPTH} levels deep.`);
    }
    const { nodes } = this;
    const needed = (nodes.length + children.length) * RECORD_WORDS;
    if (needed > words.length) {
      const before = words;
      words = new Int32Array(2 * needed);
      words.set(before);
    }
    words.fill(0, nodes.length * RECORD_WORDS, needed);
    this.#write(parent, FIRST_CHILD, nodes.length);
    this.#write(parent, CHILD_COUNT, children.length);

    const side = this.read(parent, FLAGS) & IS_NEW;
    const elements: number[] = [];
    for (const child of children) {
      const record = nodes.push(child) - 1;
      const name = this.#tree.name(child);
      this.#write(record, PARENT, parent);
      this.#write(record, TYPE, this.#token(name));
      if (isText(name)) {
        const text = this.#tree.text(child);
        const content =
          name === '#text' ? this.#token(text, this.#textTokens) : this.#token(`${name} ${text}`);
        this.#write(record, CONTENT, content);
        this.#write(record, FLAGS, side | IS_TEXT);
      } else {
        this.#write(record, FLAGS, side || (this.#focused?.has(child) ? HAS_FOCUS : 0));
        elements.push(record);
      }
    }
    return elements;
  }

  /** Completes an element's record. A scope is the nearest key around; returns its children's. */
  #describe(record: number, scope: number): number {
    const tree = this.#tree;
    const node = this.nodes[record]!;
    const tag = tree.name(node);
    const namespace = tree.namespace(node);
    const attributes = tree.attributes(node);
    const spelling = spell(attributes);

    const id = valueOf(attributes, 'id');
    const ownKey = valueOf(attributes, 'key');
    let kind = kindOf(tag, namespace, attributes, Boolean(id || ownKey));
    // A script that was edited might run, so one that differs at all is another script.
    if (tag === 'script') {
      const source = tree.children(node).map((child) => tree.text(child));
      kind += spelling + JSON.stringify(source);
    }
    const type = this.#token(kind);
    this.#write(record, TYPE, type);
    this.#write(record, CONTENT, this.#token(type + spelling));

    const key = ownKey || id ? this.#token(ownKey ? `${type}=${ownKey}` : `${type}#${id}`) : 0;
    this.#write(record, KEY, key);
    if (scope === INERT) return INERT;

    const name = key ? id : controlName(tag, attributes);
    if (name) this.#write(record, IDENTITY, this.#token(`${type}@${key || scope} ${name}`));
    return tag === 'template' ? INERT : key || scope;
  }

  #addSubtree(record: number, scope: number, depth: number): void {
    const inner = this.#describe(record, scope);
    for (const child of this.#addChildren(record, this.#childrenOf(record), depth + 1)) {
      this.#addSubtree(child, inner, depth + 1);
    }
  }

  /** Adds the children of two nodes that are probably one, leaving out what is equal in them. */
  #addBoth(
    oldParent: number,
    oldChildren: Node[],
    newParent: number,
    newChildren: Node[],
    scope: number,
    depth: number,
  ): void {
    const olds = this.#addChildren(oldParent, oldChildren, depth);
    const news = this.#addChildren(newParent, newChildren, depth);
    const canCompare = this.#tree.isEqual && scope !== INERT && depth <= MAX_COMPARED_DEPTH;
    const nodeOf = (record: number): Node => this.nodes[record]!;
    const pairs = canCompare ? new Pairs(this.#tree, olds.map(nodeOf), news.map(nodeOf)) : null;

    news.forEach((next, index) => {
      const source = pairs?.sources[index];
      if (source === undefined) return this.#addSubtree(next, scope, depth);
      const old = olds[source]!;
      if (pairs!.areEqual[index]) return this.#seal(old, next);
      const inner = this.#describe(next, scope);
      this.#describe(old, scope);
      this.#addBoth(old, this.#childrenOf(old), next, this.#childrenOf(next), inner, depth + 1);
    });
    for (const old of olds) if (!this.read(old, CONTENT)) this.#addSubtree(old, scope, depth);
  }

  /** Two equal subtrees become two leaves that can only be matched with each other. */
  #seal(old: number, next: number): void {
    const token = ++this.tokenCount;
    this.#write(old, CONTENT, token);
    this.#write(old, IDENTITY, token);
    this.#write(next, CONTENT, token);
    this.#write(next, IDENTITY, token);
  }
}
