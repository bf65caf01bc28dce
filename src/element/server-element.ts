/** Stands in for `HTMLElement` where there is no DOM, so that an element can be made and rendered. */
class ServerElement extends EventTarget {
  readonly #attributes = new Map<string, string | null>();
  declare attributeChangedCallback: (
    name: string,
    old: string | null,
    value: string | null,
  ) => void;

  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }

  setAttribute(name: string, value: string | null): void {
    const old = this.getAttribute(name);
    this.#attributes.set(name, value);
    this.attributeChangedCallback(name, old, value);
  }

  removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }
}

export const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? ServerElement;

/** The class behind each tag, where there is no `customElements`. */
export const serverTags = new Map<string, typeof HTMLElement>();
