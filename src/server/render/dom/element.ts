import { ServerInternals } from './internals.js';
import { ELEMENT_NODE, ServerNode, ServerShadowRoot } from './node.js';
import { matches } from './selectors.js';

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** The constructor of a custom element takes no arguments, so its name waits here. */
let nextName = '';

export function construct<Made>(elementClass: new () => Made, localName: string): Made {
  nextName = localName;
  return new elementClass();
}

export const internalsOf = new WeakMap<ServerElement, ServerInternals>();

/** Gives a class properties that stand for its attributes: text, or else present and absent. */
export function reflect({ prototype }: { prototype: object }, texts: string, flags: string): void {
  for (const name of texts.split(' ')) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: ServerElement) {
        return this.getAttribute(name) ?? '';
      },
      set(this: ServerElement, text: string) {
        this.setAttribute(name, text);
      },
    });
  }
  for (const name of flags.split(' ')) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: ServerElement) {
        return this.hasAttribute(name);
      },
      set(this: ServerElement, isOn: unknown) {
        this.toggleAttribute(name, Boolean(isOn));
      },
    });
  }
}

/** Like `reflect`, for whole numbers. Each has the value that it takes if its attribute has none. */
export function reflectCounts(
  { prototype }: { prototype: object },
  defaults: Record<string, number>,
): void {
  for (const [name, fallback] of Object.entries(defaults)) {
    Object.defineProperty(prototype, name, {
      get(this: ServerElement) {
        const count = parseInt(this.getAttribute(name) ?? '');
        return count >= 0 ? count : fallback;
      },
      set(this: ServerElement, count: number) {
        this.setAttribute(name, String(count));
      },
    });
  }
}

/** An element on a server. It has no size, takes no focus and cannot be shown over others. */
export class ServerElement extends ServerNode {
  readonly localName = nextName;
  namespaceURI = HTML_NAMESPACE;
  shadowRoot: ServerShadowRoot | null = null;
  /** Written to, but never sent: a Content-Security-Policy may forbid the attribute. */
  readonly style = { setProperty(): void {}, removeProperty(): void {} };
  readonly #attributes = new Map<string, string>();

  attributeChangedCallback?(name: string, old: string | null, text: string | null): void;

  override get nodeType(): number {
    return ELEMENT_NODE;
  }

  get tagName(): string {
    return this.localName.toUpperCase();
  }

  get attributes(): { name: string; value: string }[] {
    return Array.from(this.#attributes, ([name, value]) => ({ name, value }));
  }

  get assignedSlot(): ServerElement | null {
    const name = this.getAttribute('slot') ?? '';
    const slots = this.parentElement?.shadowRoot?.querySelectorAll('slot');
    return slots?.find((slot) => (slot.getAttribute('name') ?? '') === name) ?? null;
  }

  get tabIndex(): number {
    return Number(this.getAttribute('tabindex') ?? -1);
  }

  set tabIndex(index: number) {
    this.setAttribute('tabindex', String(index));
  }

  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(this.#keyOf(name)) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.#attributes.has(this.#keyOf(name));
  }

  setAttribute(name: string, text: string): void {
    if (/^$|[\s/>]|.=/.test(name)) throw new TypeError(`"${name}" cannot name an attribute.`);
    this.#write(this.#keyOf(name), String(text));
  }

  removeAttribute(name: string): void {
    if (this.hasAttribute(name)) this.#write(this.#keyOf(name), null);
  }

  toggleAttribute(name: string, isOn = !this.hasAttribute(name)): boolean {
    if (!isOn) this.removeAttribute(name);
    else if (!this.hasAttribute(name)) this.setAttribute(name, '');
    return isOn;
  }

  matches(selector: string): boolean {
    return matches(this, selector, this);
  }

  closest(selector: string): ServerElement | null {
    return this.matches(selector) ? this : (this.parentElement?.closest(selector) ?? null);
  }

  attachShadow(options: ShadowRootInit): ServerShadowRoot {
    return (this.shadowRoot = new ServerShadowRoot(this, options));
  }

  attachInternals(): ServerInternals {
    const internals = new ServerInternals(this);
    internalsOf.set(this, internals);
    return internals;
  }

  focus(): void {}

  #keyOf(name: string): string {
    return this.namespaceURI === HTML_NAMESPACE ? name.toLowerCase() : name;
  }

  #write(name: string, text: string | null): void {
    const old = this.#attributes.get(name) ?? null;
    if (text === null) this.#attributes.delete(name);
    else this.#attributes.set(name, text);
    if (observedBy(this.constructor).has(name)) this.attributeChangedCallback?.(name, old, text);
  }
}

reflect(ServerElement, 'id slot lang dir title role', 'hidden inert autofocus');

const observed = new WeakMap<object, Set<string>>();

function observedBy(elementClass: object): Set<string> {
  let names = observed.get(elementClass);
  if (!names)
    observed.set(elementClass, (names = new Set(Reflect.get(elementClass, 'observedAttributes'))));
  return names;
}
