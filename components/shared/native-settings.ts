import { watchProperties } from '../../src/form-associated/index.js';
import { batch, signal, type Signal, type XElement } from '../../src/index.js';

/**
 * The attributes that govern a text field, as signals. They are the host's, or else those of a
 * native control that the page put inside it.
 */
export class NativeSettings<Control extends HTMLElement> {
  readonly #host: XElement;
  readonly #onScriptChange: () => void;
  readonly #slotted = signal<Control | null>(null);
  readonly #slottedName = signal('');
  readonly #values = new Map<string, Signal<string | null>>();
  /** What the slotted control's attributes were before the host's replaced them. */
  readonly #replaced = new Map<string, string | null>();
  #observer: MutationObserver | undefined;

  constructor(host: XElement, onScriptChange: () => void) {
    this.#host = host;
    this.#onScriptChange = onScriptChange;
  }

  get slotted(): Control | null {
    return this.#slotted.value;
  }

  get slottedName(): string {
    // The signal only announces: a group that renames the control cannot wait for the observer.
    void this.#slottedName.value;
    return this.slotted?.getAttribute('name') ?? '';
  }

  get(name: string): string | null {
    if (!this.#values.has(name)) this.#values.set(name, signal(this.#read(name)));
    return this.#values.get(name)!.value;
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  refresh(name: string): void {
    const value = this.#values.get(name);
    if (value) value.value = this.#read(name);
  }

  adopt(control: Control | null): void {
    this.#observer?.disconnect();
    this.#replaced.clear();
    batch(() => {
      this.#slotted.value = control;
      this.#refreshAll();
    });
    if (!control) return;
    this.#observer ??= new MutationObserver(() => this.#refreshAll());
    this.#observer.observe(control, { attributes: true });
    watchProperties(control, this.#onSet);
  }

  /** Gives `control` the host's attributes. A slotted one keeps its own where the host has none. */
  passOn(control: Control, names: readonly string[]): void {
    const isSlotted = control === this.#slotted.peek();
    for (const name of names) {
      let value = this.#host.getAttribute(name);
      if (isSlotted && value === null) {
        if (!this.#replaced.has(name)) continue;
        value = this.#replaced.get(name) ?? null;
        this.#replaced.delete(name);
      } else if (isSlotted && !this.#replaced.has(name)) {
        this.#replaced.set(name, control.getAttribute(name));
      }
      if (value === null) control.removeAttribute(name);
      else if (value !== control.getAttribute(name)) control.setAttribute(name, value);
    }
  }

  readonly #onSet = (): void => {
    this.#refreshAll();
    this.#onScriptChange();
  };

  #read(name: string): string | null {
    const own = this.#replaced.has(name)
      ? this.#replaced.get(name)
      : this.#slotted.peek()?.getAttribute(name);
    return this.#host.getAttribute(name) ?? own ?? null;
  }

  #refreshAll(): void {
    batch(() => {
      this.#slottedName.value = this.#slotted.peek()?.getAttribute('name') ?? '';
      for (const name of this.#values.keys()) this.refresh(name);
    });
  }
}
