import { isScriptUrl } from '../../element/safe-url.js';
import { FORM_SETTINGS, SUPPLIED_ID } from '../../patcher/supplied-form.js';
import { ADDED } from '../platform/added-attributes.js';
import { inDocumentOrder, setAttribute } from '../platform/dom.js';
import { isBrowser } from '../platform/imitation.js';
import { formOwner, isListed, member, parentOf, type Listed } from '../platform/native-form.js';
import { rolesOf } from '../roles.js';

/** Whether it is a control that has not been told to join some other form. */
function isFree(element: Element): boolean {
  return isListed(element) && (element.getAttribute('form') ?? SUPPLIED_ID).startsWith(SUPPLIED_ID);
}

/** Our controls ask for their form when they use it. Others that can submit go straight to the browser. */
function canWait(element: Element): boolean {
  // A control in copied markup still names the original's form, and must leave it at once.
  if (element.hasAttribute('form')) return false;
  const { control, button } = rolesOf(element);
  return Boolean(control ?? button) || element.matches('fieldset, output, :not(:defined)');
}

function controlsNaming(id: string, root: ParentNode): Element[] {
  return [...root.querySelectorAll(`[form="${CSS.escape(id)}"]`)];
}

/** WebKit goes on missing a control in `form.elements.name` until some name in the page changes. */
function refreshNames(form: HTMLFormElement): void {
  member(form, 'setAttribute')('name', 'stale');
  member(form, 'removeAttribute')('name');
}

/** The connected hosts that have no form inside, each with the one that it has supplied. */
const formless = new Map<HTMLElement, HTMLFormElement | undefined>();
let needsBridge = false;

/** Autofill needs help with two such hosts, or with native fields in one. */
function updateAutofill(): void {
  needsBridge ||= formless.size > 1;
  if (needsBridge && isBrowser())
    import('../autofill/index.js').then(
      ({ bridgeAutofill }) => bridgeAutofill(formless),
      // The form works without it.
      () => {},
    );
}

/**
 * Gives a host its native form: the one inside it, or else an empty one that its controls join by
 * their `form` attribute. The host's children stay where they are, since a framework may own them.
 * Nothing is written until the form is needed, since a framework may have yet to hydrate them.
 */
export class FormSupplier {
  /** The form, if there is one yet. */
  form: HTMLFormElement | undefined;

  readonly #host: HTMLElement;
  /** The forms that the page has put inside the host. The first of them counts. */
  readonly #written = new Set<HTMLFormElement>();
  #supplied: HTMLFormElement | undefined;
  /** Whether a user or a script has called on the form. */
  #isNeeded = false;
  /** The controls whose `form` attribute is ours, not the author's. */
  readonly #joined = new WeakSet<Element>();

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  /** Makes the next `supply` give a form. Returns `true` the first time. */
  demand(): boolean {
    return !this.#isNeeded && (this.#isNeeded = true);
  }

  /** Whether a control is in the form, or will join it once the form is needed. */
  lists(control: Listed): boolean {
    return this.form ? formOwner(control) === this.form : this.#isJoining(control);
  }

  /** Brings the markup in line with the elements that have changed. Says whether `form` is another. */
  supply(changed: ReadonlySet<Element>): boolean {
    const controls: Element[] = [];
    for (const element of changed)
      if (element instanceof HTMLFormElement) this.#noteForm(element);
      else controls.push(element);
    const [own] = inDocumentOrder([...this.#written], (form) => form);
    this.#isNeeded ||= own
      ? this.#hasSettings || (member(own, 'id') !== '' && this.#guests.length > 0)
      : this.#guests.length > 0 || controls.some((each) => !canWait(each) && this.#isJoining(each));

    const before = this.form;
    this.form = own ?? (this.#isNeeded ? this.#placeSupplied() : undefined);
    if (this.#isNeeded) {
      if (own) this.#supplied?.remove();
      this.invite();
      this.#join(controls);
      if (this.form !== before || changed.has(this.#host) || changed.has(own!))
        this.#passOnSettings(this.form!);
    }
    if (own || !this.#host.isConnected) formless.delete(this.#host);
    else formless.set(this.#host, this.form);
    needsBridge ||=
      !own && controls.some((each) => each.matches('input:not([type=hidden]),select,textarea'));
    updateAutofill();
    return this.form !== before;
  }

  /** Joins the controls whose `form` attribute names the host. Says whether there were any. */
  invite(): boolean {
    const { form } = this;
    const guests = this.#guests;
    // A `form` attribute needs an id to point at, and the page's own form may have none.
    if (form && !member(form, 'id')) return false;
    if (!form || !member(form, 'isConnected')) return !this.#isNeeded && guests.length > 0;
    for (const guest of guests) guest.setAttribute('form', member(form, 'id'));
    return guests.length > 0;
  }

  /** Gives those controls their attribute back, for the next host of that id. */
  dismiss(root: ParentNode): void {
    formless.delete(this.#host);
    updateAutofill();
    if (this.form && member(this.form, 'id')) this.#releaseGuests(this.form, root);
  }

  isSupplied(form: HTMLFormElement): boolean {
    return form === this.#supplied;
  }

  isValidated(form: HTMLFormElement): boolean {
    return form.getAttribute('novalidate') === ADDED && !this.#host.hasAttribute('novalidate');
  }

  get #guests(): Element[] {
    const { id, isConnected } = this.#host;
    return id && isConnected ? controlsNaming(id, this.#host.getRootNode() as ParentNode) : [];
  }

  /** Whether the host has attributes to pass on to a form inside it. */
  get #hasSettings(): boolean {
    return FORM_SETTINGS.some((name) => this.#host.hasAttribute(name));
  }

  #placeSupplied(): HTMLFormElement {
    const form = (this.#supplied ??= Object.assign(document.createElement('form'), {
      // Random, as a page may hold two copies of this library.
      id: SUPPLIED_ID + Math.random().toString(36).slice(2),
      hidden: true,
    }));
    if (!this.#host.contains(form)) this.#host.append(form);
    return form;
  }

  #passOnSettings(form: HTMLFormElement): void {
    for (const name of FORM_SETTINGS) {
      const value = this.#host.getAttribute(name);
      if (form === this.#supplied || value !== null)
        setAttribute(form, name, !isScriptUrl(value) && value);
    }
    // The browser would refuse a submit by itself, with no way to wait for async rules.
    if (!form.hasAttribute('novalidate')) form.setAttribute('novalidate', ADDED);
  }

  #noteForm(form: HTMLFormElement): void {
    if (form === this.#supplied) return;
    if (!this.#holds(form)) this.#written.delete(form);
    // Markup that was cloned or cached holds a copy of a form that was supplied once.
    else if (member(form, 'id').startsWith(SUPPLIED_ID) && member(form, 'hidden'))
      this.#dropCopy(form);
    else this.#written.add(form);
  }

  #dropCopy(form: HTMLFormElement): void {
    member(form, 'remove')();
    const root = this.#host.getRootNode() as ParentNode;
    // While the original is there, the controls that name it are still its own.
    if (!root.querySelector(`#${CSS.escape(member(form, 'id'))}`)) this.#releaseGuests(form, root);
  }

  #releaseGuests(form: HTMLFormElement, root: ParentNode): void {
    if (!this.#host.id) return;
    for (const guest of controlsNaming(member(form, 'id'), root))
      if (!this.#host.contains(guest)) guest.setAttribute('form', this.#host.id);
  }

  #join(controls: Element[]): void {
    const form = this.#supplied;
    if (!form) return;
    const id = member(form, 'id');
    let hasGrown = false;
    for (const control of controls) {
      if (this.#isJoining(control)) {
        hasGrown ||= !this.#joined.has(control);
        this.#joined.add(control);
        setAttribute(control, 'form', id);
      } else if (this.#joined.delete(control) && control.getAttribute('form') === id)
        control.removeAttribute('form');
    }
    if (hasGrown) refreshNames(form);
  }

  #isJoining(control: Element): boolean {
    return !this.#written.size && isFree(control) && this.#holds(control);
  }

  /** Whether it is inside the host, and not inside a nested one. */
  #holds(element: Element): boolean {
    let outer = parentOf(element);
    while (outer instanceof HTMLFormElement || (outer && outer.localName !== this.#host.localName))
      outer = parentOf(outer);
    return outer === this.#host;
  }
}
