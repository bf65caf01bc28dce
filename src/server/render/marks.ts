import { XElement } from '../../element/x-element.js';
import { RESTORE } from '../../hydrate/natives.js';
import { DEFERRED, writtenAttributes } from './builder.js';
import type { ChunkOptions } from './chunks.js';
import { internalsOf, type ServerElement } from './dom/element.js';
import { shippedBaseOf } from './lifecycle.js';
import { STATES } from './styles.js';

const TAKES_IDS =
  /^(id|for|form|name|slot|aria-(activedescendant|controls|describedby|labelledby|owns))$/;

/** The names that tags make up, from counters that all requests share or at random. */
const MADE_UP = /(?<![\w-])(?:(own|part|row)-\d+|(x-form)-\w+)/g;

/** What a tag sets in a browser whatever it finds, or what is the control's own state. */
const LASTING = /^(form|value|checked|selected|slot|hidden|id|open)$/;

function isInTag({ parentElement: parent }: ServerElement): boolean {
  return parent !== null && (parent instanceof XElement || isInTag(parent));
}

/** What tags have changed on a page's own element. In a browser, they would take it for the page's. */
function changesTo(element: ServerElement): Record<string, string | null> {
  const written = writtenAttributes.get(element);
  if (!written || !isInTag(element)) return {};
  const before = new Map<string, string | null>(
    element.getAttributeNames().map((name) => [name, null]),
  );
  for (const { name, value } of written) before.set(name, value);
  return Object.fromEntries(
    [...before].filter(
      ([name, text]) => !LASTING.test(name) && text !== element.getAttribute(name),
    ),
  );
}

/** Works out the attributes that elements are sent with, for one response. */
export class Marks {
  readonly #options: ChunkOptions;
  readonly #names = new Map<string, string>();

  constructor(options: ChunkOptions) {
    this.#options = options;
  }

  attributesOf(element: ServerElement): Map<string, string> {
    const attributes = new Map(element.attributes.map(({ name, value }) => [name, value]));
    const { isBare, defersAll = true } = this.#options;
    if (isBare) {
      attributes.delete(DEFERRED);
      return attributes;
    }

    const host = Reflect.get(element.getRootNode(), 'host') as ServerElement | undefined;
    if (element instanceof XElement && (defersAll || host)) attributes.set(DEFERRED, '');
    const states = internalsOf.get(element)?.states;
    // Also when there are none, as it keeps the placeholders of tagwright.css off the tag.
    if (element.shadowRoot) attributes.set(STATES, [...(states ?? [])].join(' '));
    const changes = changesTo(element);
    if (Object.keys(changes).length) attributes.set(RESTORE, JSON.stringify(changes));

    const renamed = <Text>(name: string, text: Text): Text | string =>
      typeof text === 'string' && TAKES_IDS.test(name) && isMadeUp(element, name, host)
        ? text.replace(MADE_UP, this.#rename)
        : text;
    for (const [name, text] of attributes) attributes.set(name, renamed(name, text));
    // What a part of a tag gets back refers to the same ids.
    const earlier = host && element.getAttribute(RESTORE);
    if (earlier) attributes.set(RESTORE, JSON.stringify(JSON.parse(earlier), renamed));
    return attributes;
  }

  /** A name that depends on this page alone, and that the browser's own count never reaches. */
  readonly #rename = (name: string, counted?: string, random?: string): string => {
    if (!this.#names.has(name)) this.#names.set(name, `${counted ?? random}-s${this.#names.size}`);
    return this.#names.get(name)!;
  };
}

/** Whether a tag, and not the page, is the author of an attribute. */
function isMadeUp(element: ServerElement, name: string, host: ServerElement | undefined): boolean {
  if (name === 'name' && element.localName !== 'slot') return false;
  if (host && shippedBaseOf(host)) return true;
  // A list gives its slot to a row that the page wrote.
  if (name === 'slot' && !writtenAttributes.get(element)?.some((written) => written.name === name))
    return true;
  if (name === 'form') return element.getAttribute(name)!.startsWith('x-form-');
  return !(element instanceof XElement) && !writtenAttributes.has(element);
}
