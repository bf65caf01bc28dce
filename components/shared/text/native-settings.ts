import { watchProperties } from '../../../src/form-associated/index.js';
import { ADDED } from '../../../src/form-associated/platform/added-attributes.js';
import { batch, signal, type XElement } from '../../../src/index.js';

const FLAGS = ['disabled', 'required', 'readonly'];

/**
 * The attributes that govern a text field, read reactively. They are the host's, or else those of a
 * native control that the page put inside it.
 */
export class NativeSettings<Control extends HTMLElement> {
  readonly #host: XElement;
  readonly #onScriptChange: () => void;
  /** One signal for all, as they are read far more often than they change. */
  readonly #revision = signal(0);
  /** Those that have been read. A change to any other is no news. */
  readonly #values: Record<string, string | null> = {};
  #slotted: Control | null = null;
  #slottedName: string | null | undefined;
  /** What the slotted control's attributes were before the host's replaced them. */
  #replaced: Map<string, string | null> | undefined;
  #observer: MutationObserver | undefined;

  constructor(host: XElement, onScriptChange: () => void) {
    this.#host = host;
    this.#onScriptChange = onScriptChange;
  }

  get slotted(): Control | null {
    void this.#revision.value;
    return this.#slotted;
  }

  get slottedName(): string {
    // Read afresh: a group that renames the control cannot wait for the observer.
    return this.slotted?.getAttribute('name') ?? '';
  }

  get(name: string): string | null {
    void this.#revision.value;
    const known = this.#values[name];
    return known === undefined ? (this.#values[name] = this.#read(name)) : known;
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  refresh(name: string): void {
    const known = this.#values[name];
    if (known === undefined || known === this.#read(name)) return;
    this.#values[name] = this.#read(name);
    this.#announce();
  }

  adopt(control: Control | null): void {
    this.#observer?.disconnect();
    this.#replaced = new Map();
    // A copy of the markup has the flags that were passed on to the original.
    for (const name of FLAGS)
      if (control?.getAttribute(name) === ADDED) this.#replaced.set(name, null);
    batch(() => {
      this.#slotted = control;
      this.#announce();
      this.#refreshAll();
    });
    if (!control) return;
    this.#observer ??= new MutationObserver(() => this.#refreshAll());
    this.#observer.observe(control, { attributes: true });
    watchProperties(control, this.#onSet);
  }

  /** Gives `control` the host's attributes. A slotted one keeps its own where the host has none. */
  passOn(control: Control, names: readonly string[], instead?: Record<string, string>): void {
    const replaced = control === this.#slotted ? this.#replaced : undefined;
    for (const name of names) {
      let value = instead?.[name] ?? this.#host.getAttribute(name);
      if (replaced && value === null) {
        if (!replaced.has(name)) continue;
        value = replaced.get(name) ?? null;
        replaced.delete(name);
      } else if (replaced && !replaced.has(name)) {
        replaced.set(name, control.getAttribute(name));
      }
      if (replaced?.get(name) === null && FLAGS.includes(name)) value = ADDED;
      if (value === null) control.removeAttribute(name);
      else if (value !== control.getAttribute(name)) control.setAttribute(name, value);
    }
  }

  readonly #onSet = (): void => {
    this.#refreshAll();
    this.#onScriptChange();
  };

  #read(name: string): string | null {
    const own = this.#replaced?.has(name)
      ? this.#replaced.get(name)
      : this.#slotted?.getAttribute(name);
    return this.#host.getAttribute(name) ?? own ?? null;
  }

  #announce(): void {
    this.#revision.value = this.#revision.peek() + 1;
  }

  #refreshAll(): void {
    batch(() => {
      const name = this.#slotted?.getAttribute('name');
      if (name !== this.#slottedName) this.#announce();
      this.#slottedName = name;
      for (const name in this.#values) this.refresh(name);
    });
  }
}

/** The native control that the page put inside a tag. Rails wraps one that has an error in a `<div>`. */
export function nativeIn<Control extends Element>(host: Element, tag: string): Control | null {
  const controls = [...host.querySelectorAll<Control>(`${tag}:not([slot])`)];
  const isOwn = ({ parentElement: parent }: Element): boolean =>
    parent === host || (parent?.parentElement === host && !parent.slot);
  return controls.find(isOwn) ?? null;
}
