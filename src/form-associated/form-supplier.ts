import { isScriptUrl } from '../element/safe-url.js';
import { setAttribute } from './name-controller.js';
import { groups, isListed, member } from './native-form.js';
import { awaitDefinition } from './unannounced.js';

const ID_PREFIX = 'x-form-';

export const formAttributes = [
  'action',
  'method',
  'enctype',
  'target',
  'accept-charset',
  'autocomplete',
  'rel',
];

function controlsNaming(id: string, root: ParentNode): NodeListOf<Element> {
  return root.querySelectorAll(`[form="${CSS.escape(id)}"]`);
}

/**
 * Gives a host its native form: the one inside it, or else an empty one that its controls join by
 * their `form` attribute. The host's children stay where they are, since a framework may own them.
 */
export class FormSupplier {
  readonly #host: HTMLElement;
  readonly #onDefined: () => void;
  #supplied: HTMLFormElement | undefined;
  #joined = new Set<Element>();
  /** Forms whose `novalidate` is ours, not the author's. */
  readonly #silenced = new WeakSet<HTMLFormElement>();

  constructor(host: HTMLElement, onDefined: () => void) {
    this.#host = host;
    this.#onDefined = onDefined;
  }

  /** Brings the markup in line, and returns the form. */
  supply(): HTMLFormElement {
    const descendants = this.#ownDescendants();
    let own: HTMLFormElement | undefined;
    for (const element of descendants) {
      if (!(element instanceof HTMLFormElement) || element === this.#supplied) continue;
      // Markup that was cloned or cached holds a copy of a form that was supplied once.
      if (member(element, 'id').startsWith(ID_PREFIX) && member(element, 'hidden'))
        element.remove();
      else own ??= element;
    }

    const form = own ?? this.#placeSupplied();
    if (own) this.#supplied?.remove();
    else this.invite();
    this.#join(own ? [] : descendants, form);

    for (const name of formAttributes) {
      const value = this.#host.getAttribute(name);
      if (!own || value !== null) setAttribute(form, name, !isScriptUrl(value) && value);
    }
    // The browser would refuse a submit by itself, with no way to wait for async rules.
    if (!form.hasAttribute('novalidate')) {
      form.setAttribute('novalidate', '');
      this.#silenced.add(form);
    }
    return form;
  }

  /** Joins the controls whose `form` attribute names the host. Says whether there were any. */
  invite(): boolean {
    const form = this.#supplied;
    if (!form?.isConnected || !this.#host.id) return false;
    const guests = controlsNaming(this.#host.id, this.#host.getRootNode() as ParentNode);
    for (const guest of guests) guest.setAttribute('form', member(form, 'id'));
    return guests.length > 0;
  }

  /** Gives those controls their attribute back, for the next host of that id. */
  dismiss(root: ParentNode): void {
    if (!this.#supplied || !this.#host.id) return;
    for (const guest of controlsNaming(member(this.#supplied, 'id'), root))
      if (!this.#host.contains(guest)) guest.setAttribute('form', this.#host.id);
  }

  isValidated(form: HTMLFormElement): boolean {
    return this.#silenced.has(form) && !this.#host.hasAttribute('novalidate');
  }

  #placeSupplied(): HTMLFormElement {
    const form = (this.#supplied ??= Object.assign(document.createElement('form'), {
      // Random, as a page may hold two copies of this library.
      id: ID_PREFIX + Math.random().toString(36).slice(2),
      hidden: true,
    }));
    if (!this.#host.contains(form)) this.#host.append(form);
    return form;
  }

  #join(elements: Element[], form: HTMLFormElement): void {
    const id = member(form, 'id');
    const joined = new Set(
      elements.filter(
        (element) =>
          isListed(element) && (element.getAttribute('form') ?? ID_PREFIX).startsWith(ID_PREFIX),
      ),
    );
    for (const element of this.#joined) {
      const isOurs = element.getAttribute('form') === member(this.#supplied!, 'id');
      if (isOurs && !joined.has(element)) element.removeAttribute('form');
    }
    for (const element of joined) setAttribute(element, 'form', id);
    this.#joined = joined;
  }

  /** Leaves out what is inside a nested host, and looks again when a tag gets its definition. */
  #ownDescendants(parent: Element = this.#host, found: Element[] = []): Element[] {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (child.localName === this.#host.localName) continue;
      found.push(child);
      groups.get(child)?.sync();
      awaitDefinition(child, this.#onDefined);
      this.#ownDescendants(child, found);
    }
    return found;
  }
}
