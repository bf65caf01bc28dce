import { isFormAssociated, type View } from '../environment.js';
import { formOwner, isDisabled } from './association.js';
import { labelsOf } from './labels.js';
import { patch, toList } from './patch.js';

type Host = HTMLElement & {
  formAssociatedCallback?(form: HTMLFormElement | null): void;
  formDisabledCallback?(isDisabled: boolean): void;
};

const FLAGS = [
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
  'customError',
] as const;

/** The attributes that decide a control's form, or whether it is disabled. */
const ATTRIBUTES = ['form', 'id', 'disabled'];

const attached = new WeakMap<Element, Internals>();

export const internalsOf = (element: Element): Internals | undefined => attached.get(element);

/** The form-related half of `ElementInternals`, and its custom states. */
export class Internals {
  readonly states = new Set<string>();
  readonly validity = {} as ValidityState;
  validationMessage = '';

  readonly #host: Host;
  readonly #watch: (root: Node) => void;
  #value: FormDataEntryValue | [string, FormDataEntryValue][] | null = null;
  #flags: ValidityStateFlags = {};
  #anchor: HTMLElement | undefined;
  /** What the host believes. `undefined` once it may have read something newer by itself. */
  #knownForm: HTMLFormElement | null | undefined = null;
  #wasDisabled: boolean | undefined = false;

  constructor(host: Host, watch: (root: Node) => void) {
    this.#host = host;
    this.#watch = watch;
    const define = (name: string, get: () => boolean): unknown =>
      Object.defineProperty(this.validity, name, { get, enumerable: true });
    for (const flag of FLAGS) define(flag, () => Boolean(this.#flags[flag]));
    define('valid', () => !FLAGS.some((flag) => this.#flags[flag]));
  }

  get shadowRoot(): ShadowRoot | null {
    return this.#host.shadowRoot;
  }

  get form(): HTMLFormElement | null {
    const form = formOwner(this.#host);
    if (form !== this.#knownForm) this.#knownForm = undefined;
    if (isDisabled(this.#host) !== this.#wasDisabled) this.#wasDisabled = undefined;
    this.#watch(this.#host.getRootNode());
    return form;
  }

  get labels(): HTMLLabelElement[] {
    return toList(labelsOf(this.#host));
  }

  get willValidate(): boolean {
    return !isDisabled(this.#host) && !this.#host.hasAttribute('readonly');
  }

  /** What the host adds to its form's data. */
  get entries(): [string, FormDataEntryValue][] {
    if (Array.isArray(this.#value)) return this.#value;
    const name = this.#host.getAttribute('name');
    return name && this.#value !== null ? [[name, this.#value]] : [];
  }

  get anchor(): HTMLElement {
    return this.#anchor ?? this.#host;
  }

  setFormValue(value: FormData | File | string | null | undefined): void {
    if (typeof value !== 'object') this.#value = value === undefined ? null : String(value);
    else this.#value = value && 'getAll' in value ? [...value] : value;
  }

  setValidity(flags: ValidityStateFlags = {}, message = '', anchor?: HTMLElement): void {
    const isInvalid = FLAGS.some((flag) => flags[flag]);
    if (isInvalid && !message) throw new TypeError('setValidity() needs a message with its flags.');
    this.#flags = { ...flags };
    this.#anchor = anchor;
    this.validationMessage = isInvalid ? message : '';
  }

  checkValidity(): boolean {
    if (!isInvalid(this.#host)) return true;
    fireInvalid(this.#host);
    return false;
  }

  reportValidity(): boolean {
    if (!isInvalid(this.#host)) return true;
    if (fireInvalid(this.#host)) this.anchor.focus();
    return false;
  }

  /** Tells the host of a new form, or that it has been disabled or enabled. */
  notify(): void {
    const host = this.#host;
    if (!isFormAssociated(host)) return;
    const { form } = this;
    if (form !== this.#knownForm) host.formAssociatedCallback?.((this.#knownForm = form));
    const disabled = isDisabled(host);
    if (disabled !== this.#wasDisabled) host.formDisabledCallback?.((this.#wasDisabled = disabled));
  }
}

/** Whether a control, native or not, would hold back its form. */
export function isInvalid(control: Element): boolean {
  const { willValidate, validity } = internalsOf(control) ?? (control as HTMLInputElement);
  return Boolean(willValidate) && !isDisabled(control) && !validity.valid;
}

/** Returns `false` if a listener cancelled it. */
export function fireInvalid(control: Element): boolean {
  const { Event } = control.ownerDocument.defaultView ?? globalThis;
  return control.dispatchEvent(new Event('invalid', { cancelable: true }));
}

/** Makes the calls that a browser would have made by now to the controls in a tree. */
export function notifyWithin(node: Node): void {
  const inside = (node as Partial<ParentNode>).querySelectorAll?.('*') ?? [];
  for (const element of [node as Element, ...inside]) internalsOf(element)?.notify();
}

function onAttribute(element: Element, name: string): void {
  if (name === 'disabled' || name === 'form') notifyWithin(element);
  else if (name === 'id' && element.localName === 'form') notifyWithin(element.getRootNode());
}

export function installInternals(view: View): void {
  // Changes made in other ways than those below are heard of a microtask late.
  const observer = new view.MutationObserver((records) => {
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName) onAttribute(target as Element, attributeName);
      for (const node of [...addedNodes, ...removedNodes]) {
        const hasForm = (node as Element).localName === 'form';
        notifyWithin(hasForm ? target.getRootNode() : node);
        if (hasForm) notifyWithin(node);
      }
    }
  });
  const watched = new WeakSet<Node>();
  const watch = (root: Node): void => {
    if (watched.has(root)) return;
    watched.add(root);
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
  };
  watch(view.document);

  patch(view.HTMLElement.prototype, () => ({
    attachInternals() {
      if (!this.localName.includes('-') || attached.has(this))
        throw new DOMException('Only a custom element has internals, once.', 'NotSupportedError');
      attached.set(this, new Internals(this, watch));
      return attached.get(this);
    },
  }));
  patch(view.Element.prototype, (original) => ({
    setAttribute(name: string, value: string) {
      original.setAttribute.call(this, name, value);
      onAttribute(this, name);
    },
    removeAttribute(name: string) {
      original.removeAttribute.call(this, name);
      onAttribute(this, name);
    },
    toggleAttribute(...parameters: [name: string, force?: boolean]) {
      const isOn = original.toggleAttribute.apply(this, parameters);
      onAttribute(this, parameters[0]);
      return isOn;
    },
  }));
  patch(view.HTMLFieldSetElement.prototype, () => ({
    get disabled() {
      return this.hasAttribute('disabled');
    },
    set disabled(isOn: boolean) {
      this.toggleAttribute('disabled', Boolean(isOn));
    },
  }));
}
