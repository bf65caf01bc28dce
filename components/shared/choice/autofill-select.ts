import { setAttribute } from '../../../src/form-associated/platform/dom.js';
import {
  createHiddenRoot,
  hasAutofill,
  setOptions,
  type OptionData,
} from '../../../src/form-associated/platform/hidden-fields.js';
import type { ReactiveController, XElement } from '../../../src/index.js';
import { controlOf } from '../dom.js';

/** Chromium fills no longer list. */
const MAX_OPTIONS = 512;

interface Host extends XElement {
  name: string;
  label: string;
  autocomplete: string;
  value: string;
}

export interface AutofillSelectOptions<Item> {
  /** The same array for as long as they are the same, or nothing while the host takes no fill. */
  items(): readonly Item[] | undefined;
  describe(item: Item): OptionData;
  fill(item: Item): void;
}

/**
 * Keeps a hidden native select with the host's options, for the browser to autofill. The browser
 * then does the matching: it knows that `CA` is California, and `03` is March.
 */
export class AutofillSelect<Item> implements ReactiveController {
  /** Set while the value is the user's own choice, which autofill leaves alone. */
  isChosenByUser = false;

  readonly #host: Host;
  readonly #options: AutofillSelectOptions<Item>;
  #select: HTMLSelectElement | undefined;
  #items: readonly Item[] | undefined;

  constructor(host: Host, options: AutofillSelectOptions<Item>) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostUpdated(): void {
    const { name, label, autocomplete, value } = this.#host;
    const items = this.#options.items();
    const isOn =
      items?.length &&
      items.length <= MAX_OPTIONS &&
      (name || autocomplete) &&
      !(this.isChosenByUser && value);
    if (this.#select) this.#select.disabled = !isOn;
    if (!isOn || !(this.#select || hasAutofill())) return;

    const select = (this.#select ??= this.#create());
    // Without `autocomplete`, the browser goes by the name and the label.
    setAttribute(select, 'autocomplete', autocomplete);
    setAttribute(select, 'name', name);
    setAttribute(select, 'aria-label', label || controlOf(this.#host).ariaLabel);
    if (items !== this.#items) setOptions(select, items.map(this.#options.describe));
    this.#items = items;
    if (select.value !== value) select.value = value;
  }

  #create(): HTMLSelectElement {
    const root = createHiddenRoot();
    const select = root.appendChild(document.createElement('select'));
    select.onchange = () => {
      const item = this.#items![select.selectedIndex];
      if (item && !this.#options.describe(item).disabled) this.#options.fill(item);
    };
    this.#host.renderRoot.appendChild(root.host as HTMLElement).hidden = true;
    return select;
  }
}
