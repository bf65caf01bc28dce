import { batch, signal } from '../../src/index.js';
import { isSameList, toValueList } from '../shared/choice/value-list.js';
import type { Catalogue } from './catalogue.js';

interface Host extends HTMLElement {
  multiple: boolean;
  freeText: boolean;
  defaultValue: string;
}

/** What a combobox holds: its values, and typed text that is not a value yet. Reads are reactive. */
export class Selection {
  /** `undefined` until the user types. Empty text is a wish to clear the value. */
  readonly draft = signal<string | undefined>();

  readonly #host: Host;
  readonly #catalogue: Catalogue;
  /** `undefined` while the defaults apply. */
  readonly #values = signal<readonly string[] | undefined>();

  constructor(host: Host, catalogue: Catalogue) {
    this.#host = host;
    this.#catalogue = catalogue;
  }

  get values(): string[] {
    return (this.#values.value ?? this.#defaults).slice(0, this.#host.multiple ? undefined : 1);
  }

  /** What the input shows. */
  get text(): string {
    const [value] = this.#host.multiple ? [] : this.values;
    return this.draft.value ?? (value === undefined ? '' : this.#catalogue.labelOf(value));
  }

  /** The value that the draft stands for: `''` for none, and `undefined` if it cannot be told. */
  get drafted(): string | undefined {
    const text = this.draft.value?.trim();
    if (!text) return '';
    const chosen = this.values.find((value) => this.#catalogue.labelOf(value) === text);
    // Free text that was left before the source answered may yet turn out to be a label.
    if (chosen === text && this.#host.freeText) return this.#catalogue.named?.value ?? text;
    return chosen ?? this.#catalogue.named?.value ?? (this.#host.freeText ? text : undefined);
  }

  /** The values once the draft is taken. A form has these, so that it sends what is on view. */
  get outcome(): string[] {
    const drafted = this.draft.value === undefined ? undefined : this.drafted;
    return drafted === undefined ? this.values : this.with(drafted);
  }

  /** Values with their labels, which a source would not give again. */
  get saved(): [value: string, label: string][] | undefined {
    if (!this.#values.value && this.draft.value === undefined) return;
    return this.outcome.map((value) => [value, this.#catalogue.labelOf(value)]);
  }

  /** The values after choosing this one. */
  with(value: string): string[] {
    return toValueList(this.#host.multiple ? [...this.values, value] : value, this.#host);
  }

  has(values: readonly string[]): boolean {
    return isSameList(values, this.values);
  }

  /** `undefined` returns to the defaults. */
  set(values: readonly string[] | undefined, draft?: string): void {
    batch(() => {
      this.#values.value = values;
      this.draft.value = draft;
    });
  }

  restore(saved: [value: string, label: string][]): void {
    for (const [value, label] of saved) this.#catalogue.remember(value, label);
    this.set(saved.map(([value]) => value));
  }

  get #defaults(): string[] {
    const { defaultValue, multiple } = this.#host;
    const { defaults } = this.#catalogue.children.found;
    const values = multiple ? defaultValue.split(',').map((value) => value.trim()) : [defaultValue];
    // As natively, of several selected options a single choice takes the last.
    return toValueList(defaultValue ? values : defaults.slice(multiple ? 0 : -1), this.#host);
  }
}
