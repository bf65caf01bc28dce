import { reflectedAttributeName } from '@lit-labs/ssr/lib/reflected-attributes.js';
import { defaultTreeAdapter, parse, parseFragment, type DefaultTreeAdapterMap } from 'parse5';
import { XElement } from '../../element/x-element.js';
import { ServerElement, construct, HTML_NAMESPACE } from './dom/element.js';
import { ServerTemplate } from './dom/natives.js';
import { ServerComment, ServerDoctype, ServerText, type ServerNode } from './dom/node.js';
import { STAND_IN, WHOLE_DOCUMENT, type Markup } from './markup.js';
import { DISGUISE } from './raw-text.js';

type Parsed = DefaultTreeAdapterMap['childNode'];
type ParsedElement = DefaultTreeAdapterMap['element'];

/** The place of what a promise will give. */
export class Hole extends ServerComment {
  constructor(readonly promise: Promise<unknown>) {
    super('');
  }
}

export interface ElementMaker {
  create(tag: string, isInert: boolean): ServerElement;
  /** Runs `change`, which gives `element` its attributes or properties. */
  configure(element: ServerElement, change: () => void): void;
}

export const DEFERRED = 'defer-hydration';

function parseIn(parent: ServerNode, text: string): Parsed[] {
  // What is in <noscript> is for those who have no scripts, and so is markup too.
  const options = { scriptingEnabled: false };
  if (WHOLE_DOCUMENT.test(text)) return parse(text, options).childNodes;
  const isForeign = parent instanceof ServerElement && parent.namespaceURI !== HTML_NAMESPACE;
  const context = isForeign
    ? defaultTreeAdapter.createElement(parent.localName, parent.namespaceURI as never, [])
    : null;
  return parseFragment(context, text, options).childNodes;
}

function setNativeProperty(element: ServerElement, name: string, value: unknown): void {
  if (/^(value|checked|selected|textContent)$/.test(name) && name in element)
    return void Reflect.set(
      element,
      name,
      /checked|selected/.test(name) ? value : `${value ?? ''}`,
    );
  const attribute = reflectedAttributeName(element.tagName, name);
  if (!attribute) return;
  const isWord = /^(draggable|spellcheck|contenteditable)$/.test(attribute);
  if (value == null || (value === false && !isWord)) element.removeAttribute(attribute);
  else element.setAttribute(attribute, value === true && !isWord ? '' : String(value));
}

/** What each node was last built from. A node that a tag has added by itself has nothing. */
const sources = new WeakMap<ServerNode, Parsed>();

/** The attributes that its template gave an element, before any tag had a say. */
export const writtenAttributes = new WeakMap<ServerElement, ServerElement['attributes']>();

/** Turns markup into nodes. Those from an earlier call stay where they fit, as in a browser. */
export class Builder {
  readonly #markup: Markup;
  readonly #maker: ElementMaker;

  constructor(markup: Markup, maker: ElementMaker) {
    this.#markup = markup;
    this.#maker = maker;
  }

  fill(parent: ServerNode): void {
    this.#fill(parent, parseIn(parent, this.#markup.text), false);
  }

  /** Builds nodes for inside `parent`, but leaves it to the caller to put them there. */
  build(parent: ServerNode): ServerNode[] {
    return parseIn(parent, this.#markup.text).map((source) => this.#node(source, undefined, false));
  }

  #fill(parent: ServerNode, parsed: Parsed[], isInert: boolean): void {
    const earlier = parent.childNodes.filter((node) => sources.has(node));
    const added = parent.childNodes.filter((node) => !sources.has(node));
    const nodes = parsed.map((source) => {
      const at = earlier.findIndex((node) => sources.get(node)!.nodeName === source.nodeName);
      return this.#node(source, at < 0 ? undefined : earlier.splice(at, 1)[0], isInert);
    });
    parent.replaceChildren(...nodes, ...added);
  }

  #node(source: Parsed, earlier: ServerNode | undefined, isInert: boolean): ServerNode {
    let node;
    if ('tagName' in source && source.attrs[0]?.name === DISGUISE) node = new ServerComment('');
    else if ('tagName' in source)
      node = this.#element(source, earlier instanceof ServerElement ? earlier : undefined, isInert);
    else if ('value' in source) node = new ServerText(source.value);
    else if (!('data' in source)) node = new ServerDoctype();
    else if (!source.data.startsWith(STAND_IN)) node = new ServerComment(source.data);
    else node = new Hole(this.#markup.promises[Number(source.data.slice(STAND_IN.length))]!);
    sources.set(node, source);
    return node;
  }

  #element(
    source: ParsedElement,
    earlier: ServerElement | undefined,
    isInert: boolean,
  ): ServerNode {
    const tag = source.tagName.replace(DISGUISE, '');
    const element =
      earlier ??
      (source.namespaceURI === HTML_NAMESPACE
        ? this.#maker.create(tag, isInert)
        : Object.assign(construct(ServerElement, tag), { namespaceURI: source.namespaceURI }));

    const properties: Markup['properties'] = [];
    const before = attributesOf(earlier && (sources.get(earlier) as ParsedElement));
    this.#maker.configure(element, () => {
      for (const [name, text] of attributesOf(source)) {
        if (name.startsWith(STAND_IN))
          properties.push(this.#markup.properties[Number(name.slice(STAND_IN.length))]!);
        else if (before.get(name) !== text) element.setAttribute(name, text);
        before.delete(name);
      }
      for (const name of before.keys()) element.removeAttribute(name);
    });

    if (element instanceof ServerTemplate) {
      const { content } = source as DefaultTreeAdapterMap['template'];
      this.#fill(element.content, content.childNodes, true);
    } else this.#fill(element, source.childNodes, isInert);
    if (tag !== source.tagName) element.textContent = `${element.textContent}`;
    if (properties.length) this.#setProperties(element, properties);
    if (!(element instanceof XElement)) writtenAttributes.set(element, element.attributes);
    return element;
  }

  #setProperties(element: ServerElement, properties: Markup['properties']): void {
    if (element.localName.includes('-')) element.setAttribute(DEFERRED, '');
    this.#maker.configure(element, () => {
      for (const [name, value] of properties) {
        if (element instanceof XElement && !/^(style|className)$/.test(name))
          Object.assign(element, { [name]: value });
        else setNativeProperty(element, name, value);
      }
    });
  }
}

function attributesOf(source: ParsedElement | undefined): Map<string, string> {
  return new Map(
    source?.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
  );
}
