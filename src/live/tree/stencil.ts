import type { TemplateResult } from 'lit-html';
import { parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import {
  boundAttributeSuffix,
  childMarker,
  marker,
  templateHtml,
} from '../../lit-internals/template-html.js';
import { parsedTree } from '../../patcher/tree/parsed-tree.js';
import { HTML_NAMESPACE } from '../../patcher/tree/tree.js';
import type { LiveAttribute, LiveElement, LiveNode } from '../protocol.js';
import { digest } from './digest.js';

/** An attribute, property or listener, which takes the values from `first` on. */
export interface Binding {
  /** With its prefix, if it has one. */
  name: string;
  strings: string[];
  first: number;
}

/** An element that has a binding in it somewhere. */
export interface Mould {
  element: LiveElement;
  bindings: Binding[];
  children: Piece[];
  /** For an element such as `<textarea>`, whose content is text whatever is bound there. */
  text?: Binding;
}

/** A node that never changes, which all sessions share frozen; the index of a value; or a mould. */
export type Piece = LiveNode | number | Mould;

export interface Stencil {
  /** The same in every process that has the same template. */
  digest: string;
  pieces: Piece[];
}

const isFixed = (piece: Piece): piece is LiveNode =>
  typeof piece === 'string' || Array.isArray(piece);

/** Reads a template as lit-html does in a browser, counting its values in the same order. */
class Reader {
  #values = 0;
  readonly #names: string[];

  constructor(names: string[]) {
    this.#names = names;
  }

  children(parent: Parsed.Node): Piece[] {
    const pieces: Piece[] = [];
    for (const node of parsedTree.children(parent)) {
      if ('tagName' in node) pieces.push(this.#element(node));
      else if (node.nodeName === '#text') {
        // The text on either side of a comment is one.
        const before = typeof pieces.at(-1) === 'string' ? pieces.pop() : '';
        pieces.push(before + parsedTree.text(node));
      } else if (parsedTree.text(node) === childMarker) pieces.push(this.#values++);
      else this.#values += parsedTree.text(node).split(marker).length - 1;
    }
    return pieces;
  }

  #binding(name: string, text: string): Binding {
    const strings = text.split(marker);
    const first = this.#values;
    this.#values += strings.length - 1;
    return { name, strings, first };
  }

  #element(node: Parsed.Element): Piece {
    const isHtml = node.namespaceURI === HTML_NAMESPACE;
    const attributes: LiveAttribute[] = [];
    const bindings: Binding[] = [];
    for (const attribute of parsedTree.attributes(node)) {
      if (attribute[0].endsWith(boundAttributeSuffix)) {
        const name = this.#names.shift()!;
        const hasCase = !isHtml || /^[.@]/.test(name);
        bindings.push(this.#binding(hasCase ? name : name.toLowerCase(), attribute[1]));
      } else if (attribute[0].startsWith(marker)) this.#values++;
      else attributes.push(attribute);
    }

    Object.freeze(attributes);
    const element: LiveElement = [node.tagName, isHtml ? '' : node.namespaceURI, attributes, []];
    const children = this.children(node);
    const [text] = children;
    if (typeof text === 'string' && text.includes(marker)) {
      if (node.tagName === 'script') throw new TypeError('A <script> cannot have a binding.');
      return { element, bindings, children: [], text: this.#binding('', text) };
    }
    if (bindings.length || !children.every(isFixed)) return { element, bindings, children };
    element[3] = children;
    Object.freeze(element);
    return element;
  }
}

const stencils = new WeakMap<TemplateStringsArray, Stencil>();

export function stencilOf(template: TemplateResult): Stencil {
  const { strings } = template;
  let stencil = stencils.get(strings);
  if (!stencil) {
    const { html, names, isWrapped } = templateHtml(template);
    const fragment = parseFragment(html);
    const parent = isWrapped ? fragment.childNodes[0]! : fragment;
    // Markup without bindings, as from trustedHTML(), has no handlers to name.
    const name = strings.length > 1 ? digest(strings.join('\0')) : '';
    stencil = { digest: name, pieces: new Reader(names).children(parent) };
    stencils.set(strings, stencil);
  }
  return stencil;
}
