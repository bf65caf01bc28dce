import { asyncState, batch, computed, signal, type XElement } from '../../src/index.js';
import { ChildOptions } from './child-options.js';
import { filledOption, namesFor } from './filling.js';
import { filterOptions, namedOption } from './matching.js';
import {
  keepUnchanged,
  toOptions,
  type ComboboxOption,
  type ComboboxSource,
  type Option,
} from './options.js';

interface Host extends XElement {
  source: ComboboxSource | undefined;
  freeText: boolean;
  autocomplete: string;
}

/** The options of a combobox, from its children, its `options` or its `source`. Reads are reactive. */
export class Catalogue {
  readonly children: ChildOptions;
  /** The text that autofill gave. Unlike typed text, it may be an option's value. */
  readonly filledText = signal<string | undefined>();

  readonly #host: Host;
  readonly #query: () => string;
  readonly #given = signal<{ data: readonly ComboboxOption[]; options: readonly Option[] }>({
    data: [],
    options: [],
  });
  readonly #answer = asyncState<readonly Option[]>([]);
  /** The labels of values that have been chosen, which outlast their options. */
  readonly #remembered = new Map<string, string>();
  #endPause: (() => void) | undefined;

  readonly #listed = computed(() => this.children.found.listed.concat(this.#given.value.options));
  readonly #labels = computed(() => {
    const known = [this.#answer.data, this.#given.value.options, this.children.found.all];
    return known.map(labelsOf);
  });
  readonly #matches = computed(() =>
    this.#host.source ? this.#answer.data : filterOptions(this.#listed.value, this.#query()),
  );
  readonly #named = computed(() =>
    this.#isFilled
      ? filledOption(this.#host.source ? this.matches : this.listed, this.#filledNames)
      : namedOption(this.matches, this.#query(), this.#host.freeText),
  );

  constructor(host: Host, query: () => string) {
    this.#host = host;
    this.#query = query;
    this.children = new ChildOptions(host);
    host.addController({ hostDisconnected: () => this.forgetAnswer() });
  }

  get data(): readonly ComboboxOption[] {
    return this.#given.value.data;
  }

  set data(data: readonly ComboboxOption[]) {
    const options = toOptions(data, `<${this.#host.localName}>'s options`);
    this.#given.value = { data, options: keepUnchanged(options, this.#given.peek().options) };
  }

  /** Those of the children and the data. */
  get listed(): readonly Option[] {
    return this.#listed.value;
  }

  /** The options for what is typed. A source has done its own filtering. */
  get matches(): readonly Option[] {
    return this.#matches.value;
  }

  /** The option that the typed text names. */
  get named(): Option | undefined {
    return this.#named.value;
  }

  get isLoading(): boolean {
    return this.#answer.loading;
  }

  get hasFailed(): boolean {
    return this.#answer.error !== null;
  }

  /** For a chosen value. One that no option has had yet stands for itself. */
  labelOf(value: string): string {
    const label = this.#labels.value.find((labels) => labels.has(value))?.get(value);
    if (label !== undefined) this.remember(value, label);
    return this.#remembered.get(value) ?? value;
  }

  remember(value: string, label: string): void {
    this.#remembered.set(value, label);
  }

  /** Asks the source, if there is one. Resolves to whether this request was the one to answer. */
  async search(delay = 0): Promise<boolean> {
    if (!this.#host.source) return false;
    const { success, ...outcome } = await batch(() => {
      this.forgetAnswer();
      return this.#answer.execute((signal) => this.#ask(delay, signal));
    });
    if ('error' in outcome)
      console.error(`<${this.#host.localName}> could not load its options:`, outcome.error);
    return success || 'error' in outcome;
  }

  /** Asks the source now, if the request is waiting for typing to pause. */
  skipPause(): void {
    this.#endPause?.();
  }

  /** Also aborts the request under way. */
  forgetAnswer(): void {
    this.#answer.reset();
  }

  get #isFilled(): boolean {
    return this.filledText.value === this.#query();
  }

  get #filledNames(): string[] {
    return namesFor(this.#query().trim(), this.#host);
  }

  #pause(milliseconds: number, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout((this.#endPause = resolve), milliseconds);
      signal.addEventListener('abort', () => clearTimeout(timer));
    });
  }

  async #ask(delay: number, signal: AbortSignal): Promise<Option[]> {
    if (delay > 0) await this.#pause(delay, signal);
    signal.throwIfAborted();
    const ask = async (query: string): Promise<Option[]> =>
      toOptions(await this.#host.source?.(query, { signal }), 'What its source gives');
    if (!this.#isFilled) return ask(this.#query().trim());
    // A source that searches labels finds nothing for a code, but may list it for no query.
    const names = this.#filledNames;
    for (const query of [...names, '']) {
      const options = await ask(query);
      if (signal.aborted || filledOption(options, names)) return options;
    }
    return [];
  }
}

const labelMaps = new WeakMap<readonly Option[], Map<string, string>>();

function labelsOf(options: readonly Option[]): Map<string, string> {
  if (!labelMaps.has(options))
    labelMaps.set(options, new Map(options.map(({ value, label }) => [value, label])));
  return labelMaps.get(options)!;
}
