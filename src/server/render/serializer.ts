import { NATIVE_SLOT } from '../../hydrate/natives.js';
import { Hole } from './builder.js';
import type { ChunkOptions } from './chunks.js';
import { HTML_NAMESPACE, ServerElement } from './dom/element.js';
import { ServerControl, ServerTemplate } from './dom/natives.js';
import { ServerComment, ServerText, type ServerNode, type ServerShadowRoot } from './dom/node.js';
import { Marks } from './marks.js';
import { nativeStyles } from './no-script/stand-in.js';
import { styleTextOf, toStyleText } from './styles.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const RAW_TEXT = /^(script|style|xmp|iframe|noembed|noframes|plaintext)$/;
/** The parser drops a line break at the start of these. */
const PREFORMATTED = /^(pre|textarea|listing)$/;
const MARKER = /^\/?lit-(part|node)\b/;

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => entities[character]!);
}

/** Writes the nodes of one response as HTML. */
export class Serializer {
  readonly #options: ChunkOptions;
  readonly #marks: Marks;
  #pieces: (string | Hole)[] = [];
  #text = '';

  constructor(options: ChunkOptions) {
    this.#options = options;
    this.#marks = new Marks(options);
  }

  /** The markup, parted where there is a promise to wait for. */
  serialize(nodes: ServerNode[]): (string | Hole)[] {
    this.#pieces = [];
    for (const node of nodes) this.#node(node);
    this.#endPiece();
    return this.#pieces;
  }

  #endPiece(): void {
    if (this.#text) this.#pieces.push(this.#text);
    this.#text = '';
  }

  #node(node: ServerNode): void {
    if (node instanceof ServerElement) this.#element(node);
    else if (node instanceof ServerText) this.#text += escape(node.data);
    else if (node instanceof Hole) {
      this.#endPiece();
      this.#pieces.push(node);
    } else if (!(node instanceof ServerComment)) this.#text += '<!doctype html>';
    else if (!this.#options.isBare || !MARKER.test(node.data)) this.#text += `<!--${node.data}-->`;
  }

  #element(element: ServerElement): void {
    const { localName, shadowRoot } = element;
    const name = element.namespaceURI === HTML_NAMESPACE ? localName : '';
    if (element instanceof ServerControl) element.keepState();
    this.#text += `<${localName}${this.#attributes(element)}>`;
    if (VOID.test(name)) return;
    if (shadowRoot) this.#shadowRoot(shadowRoot);

    const { childNodes } = element instanceof ServerTemplate ? element.content : element;
    const [first] = childNodes;
    if (PREFORMATTED.test(name) && first instanceof ServerText && /^[\r\n]/.test(first.data))
      this.#text += '\n';
    if (RAW_TEXT.test(name)) this.#text += rawTextOf(element);
    else for (const child of childNodes) this.#node(child);
    this.#text += `</${localName}>`;
  }

  #attributes(element: ServerElement): string {
    let text = '';
    for (const [name, value] of this.#marks.attributesOf(element))
      text += value ? ` ${name}="${escape(value)}"` : ` ${name}`;
    return text;
  }

  #style(text: string | undefined, flag = ''): void {
    const { nonce } = this.#options;
    if (text)
      this.#text += `<style${flag}${nonce ? ` nonce="${escape(nonce)}"` : ''}>${text}</style>`;
  }

  #shadowRoot({ host, options, childNodes }: ServerShadowRoot): void {
    const focus = options.delegatesFocus ? ' shadowrootdelegatesfocus' : '';
    this.#text += `<template shadowrootmode="${options.mode}"${focus}>`;
    this.#style(styleTextOf(host.constructor as object));
    this.#style(toStyleText(nativeStyles.get(host) ?? []), ` ${NATIVE_SLOT}`);
    for (const child of childNodes) this.#node(child);
    this.#text += '</template>';
  }
}

/** The parser never gives such text an end tag, but a `.textContent` binding could. */
function rawTextOf({ localName, textContent }: ServerElement): string {
  if (textContent.toLowerCase().includes(`</${localName}`))
    throw new TypeError(`The text of a <${localName}> cannot hold "</${localName}".`);
  return textContent;
}
