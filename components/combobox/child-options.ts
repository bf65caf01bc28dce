import { signal, type XElement } from '../../src/index.js';
import { XOptgroup } from '../optgroup/optgroup.js';
import { XOption, optionValue } from '../option/option.js';
import { Choice } from '../shared/choice/choice.js';
import { isOfClass } from '../shared/dom.js';
import { toOption, type Option } from './options.js';

interface Found {
  /** All of them, for their labels. */
  all: Option[];
  /** Those that are not hidden. */
  listed: Option[];
  /** The values of those with the `selected` attribute. */
  defaults: string[];
  /** The label of a first option that has no value, as form helpers write for "none". */
  prompt?: string;
  /** What is wrong with the markup. */
  mistake?: string;
}

/** Reads the option elements inside a host as data, and keeps that current. */
export class ChildOptions {
  readonly #host: XElement;
  readonly #revision = signal(0);
  readonly #awaitedTags = new Set<string>();
  #observer: MutationObserver | undefined;
  #found: Found | undefined;
  #hasReportedMistake = false;

  constructor(host: XElement) {
    this.#host = host;
  }

  /** Reactive. */
  get found(): Found {
    // The observer would deliver these too late for a script that reads on its next line.
    if (this.#observer?.takeRecords().length) {
      this.#found = undefined;
      queueMicrotask(() => this.#announce());
    }
    void this.#revision.value;
    return (this.#found ??= this.#read());
  }

  /** Takes up changes that the observer has not delivered yet. */
  sync(): void {
    if (this.#observer?.takeRecords().length) this.#invalidate();
  }

  #invalidate(): void {
    this.#found = undefined;
    this.#announce();
  }

  #announce(): void {
    this.#revision.value = this.#revision.peek() + 1;
  }

  #read(): Found {
    const found: Found = { all: [], listed: [], defaults: [] };
    if (!globalThis.MutationObserver) return found;
    this.#observer ??= new MutationObserver(() => this.#invalidate());
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'disabled', 'selected', 'hidden'],
    });
    this.#collect(this.#host, { group: '', disabled: false, hidden: false }, found);
    if (found.mistake && !this.#hasReportedMistake) reportError(new TypeError(found.mistake));
    this.#hasReportedMistake = Boolean(found.mistake);
    return found;
  }

  #collect(
    parent: Element,
    outer: { group: string; disabled: boolean; hidden: boolean },
    found: Found,
  ): void {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      if (child.slot) continue;
      const disabled = outer.disabled || child.hasAttribute('disabled');
      const hidden = outer.hidden || child.hasAttribute('hidden');
      if (child instanceof HTMLOptionElement || isOfClass(child, XOption)) {
        const choice = Choice.of(child as HTMLElement);
        const { label } = choice;
        const option = toOption({
          value: optionValue(choice),
          label,
          group: outer.group,
          disabled,
        });
        if (!found.all.length && !option.value) found.prompt = label.trim();
        found.all.push(option);
        if (!hidden && (option.value || label.trim())) found.listed.push(option);
        if (child.hasAttribute('selected')) found.defaults.push(option.value);
      } else if (child.localName === 'select') {
        // It would send its own value, whatever was chosen here.
        found.mistake = `<${this.#host.localName}> takes options, not a whole <select>. Put only the options inside it.`;
      } else {
        const isGroup = child instanceof HTMLOptGroupElement || isOfClass(child, XOptgroup);
        const group = (isGroup && child.getAttribute('label')) || outer.group;
        this.#awaitDefinition(child.localName);
        this.#collect(child, { group, disabled, hidden }, found);
      }
    }
  }

  #awaitDefinition(tag: string): void {
    if (!tag.includes('-') || customElements.get(tag) || this.#awaitedTags.has(tag)) return;
    this.#awaitedTags.add(tag);
    ChildOptions.#rereadOnDefinition(tag, new WeakRef(this));
  }

  /** Weakly, since a tag that is never defined would keep the host alive. */
  static #rereadOnDefinition(tag: string, reference: WeakRef<ChildOptions>): void {
    const reread = (): void => {
      const options = reference.deref();
      if (options) options.#invalidate();
    };
    customElements.whenDefined(tag).then(reread, () => {});
  }
}
