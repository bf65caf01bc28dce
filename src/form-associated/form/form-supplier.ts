import { isScriptUrl } from '../../element/safe-url.js';
import { controlStates } from '../control/control-state.js';
import { standIns } from '../submit/implicit-submission.js';
import { setAttribute } from '../naming/name-controller.js';
import { groups, isListed, member, type Listed } from '../platform/native-form.js';
import { awaitDefinition } from '../platform/unannounced.js';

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

/** Whether it is a control that has not been told to join some other form. */
function isFree(element: Element): boolean {
  return isListed(element) && (element.getAttribute('form') ?? ID_PREFIX).startsWith(ID_PREFIX);
}

/** Our controls ask for their form when they use it. Others that can submit go straight to the browser. */
function canWait(element: Element): boolean {
  return (
    controlStates.has(element) ||
    standIns.has(element) ||
    element.matches('fieldset, output, :not(:defined)')
  );
}

function controlsNaming(id: string, root: ParentNode): Element[] {
  return [...root.querySelectorAll(`[form="${CSS.escape(id)}"]`)];
}

/** WebKit goes on missing a control in `form.elements.name` until some name in the page changes. */
function refreshNames(form: HTMLFormElement): void {
  setAttribute(form, 'name', 'stale');
  setAttribute(form, 'name', false);
}

/**
 * Gives a host its native form: the one inside it, or else an empty one that its controls join by
 * their `form` attribute. The host's children stay where they are, since a framework may own them.
 * Nothing is written until the form is needed, since a framework may have yet to hydrate them.
 */
export class FormSupplier {
  /** Whether a user or a script has called on the form. */
  isNeeded = false;

  readonly #host: HTMLElement;
  readonly #onDefined: () => void;
  #supplied: HTMLFormElement | undefined;
  #members: Listed[] = [];
  #joined = new Set<Element>();
  /** Forms whose `novalidate` is ours, not the author's. */
  readonly #silenced = new WeakSet<HTMLFormElement>();

  constructor(host: HTMLElement, onDefined: () => void) {
    this.#host = host;
    this.#onDefined = onDefined;
  }

  /** The controls that will join a form that has not been needed yet. */
  get members(): Listed[] {
    return this.#members;
  }

  /** Brings the markup in line, and returns the form, if there is one yet. */
  supply(): HTMLFormElement | undefined {
    const descendants = this.#ownDescendants();
    let own: HTMLFormElement | undefined;
    for (const element of descendants) {
      if (!(element instanceof HTMLFormElement) || element === this.#supplied) continue;
      // Markup that was cloned or cached holds a copy of a form that was supplied once.
      if (member(element, 'id').startsWith(ID_PREFIX) && member(element, 'hidden'))
        element.remove();
      else own ??= element;
    }

    const members = own ? [] : descendants.filter(isFree);
    this.isNeeded ||= own ? this.#hasSettings : this.#guests.length > 0 || !members.every(canWait);
    this.#members = this.isNeeded ? [] : (members as Listed[]);
    if (!this.isNeeded) return own;

    const form = own ?? this.#placeSupplied();
    if (own) this.#supplied?.remove();
    else this.invite();
    this.#join(members, form);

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
    const guests = this.#guests;
    if (!form?.isConnected) return !this.isNeeded && guests.length > 0;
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

  get #guests(): Element[] {
    const { id, isConnected } = this.#host;
    return id && isConnected ? controlsNaming(id, this.#host.getRootNode() as ParentNode) : [];
  }

  /** Whether the host has attributes to pass on to a form inside it. */
  get #hasSettings(): boolean {
    return formAttributes.some((name) => this.#host.hasAttribute(name));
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
    const joined = new Set(elements);
    const hasGrown = elements.some((element) => !this.#joined.has(element));
    for (const element of this.#joined) {
      const isOurs = element.getAttribute('form') === member(this.#supplied!, 'id');
      if (isOurs && !joined.has(element)) element.removeAttribute('form');
    }
    for (const element of joined) setAttribute(element, 'form', id);
    this.#joined = joined;
    if (hasGrown) refreshNames(form);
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
