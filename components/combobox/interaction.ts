import { LabelController } from '../../src/form-associated/index.js';
import { batch, untrack, type XElement } from '../../src/index.js';
import { ChipField, type Chip } from '../shared/choice/chip-field.js';
import { hasModifier, keyOf } from '../shared/focus/modifiers.js';
import { Catalogue } from './catalogue.js';
import { OptionList, type Aim } from './option-list.js';
import type { ComboboxSource, Option } from './options.js';
import { Selection } from './selection.js';

interface Host extends XElement {
  multiple: boolean;
  freeText: boolean;
  debounce: number;
  autocomplete: string;
  defaultValue: string;
  values: string[];
  source: ComboboxSource | undefined;
}

/** What the host does as a form control. */
export interface InteractionOptions {
  isLocked(): boolean;
  edit(change: () => void): void;
  changed(isFill: boolean): void;
}

/** Turns typing, keys and clicks into the choices of a combobox. */
export class Interaction {
  readonly labels: LabelController;
  readonly catalogue: Catalogue;
  readonly selection: Selection;
  readonly field: ChipField;
  readonly list: OptionList;

  readonly #host: Host;
  readonly #options: InteractionOptions;
  #hasJustChanged = false;

  constructor(host: Host, options: InteractionOptions) {
    this.#host = host;
    this.#options = options;
    const query = (): string => this.selection.draft.value ?? '';
    const labels = (this.labels = new LabelController(host));
    const catalogue = (this.catalogue = new Catalogue(host, query));
    this.selection = new Selection(host, catalogue);
    this.field = new ChipField(host, {
      labels,
      chips: () => (host.multiple ? host.values.map((value) => this.#chipOf(value)) : []),
      text: () => this.selection.text,
      isLocked: options.isLocked,
      typed: (text) => this.#onType(text),
      filled: (text) => void this.#onFill(text),
      pressed: (event) => this.#onKey(event) && event.preventDefault(),
      remove: (value) => this.#change(this.#without(value), this.selection.draft.value),
      left: () => this.#leave(),
    });
    this.list = new OptionList(host, {
      catalogue,
      labels,
      query,
      pick: (option) => this.#pick(option),
      announce: (text) => this.field.announcer.say(text),
      // The answer may yet show that the text names an option.
      closed: () => query() || catalogue.forgetAnswer(),
    });
  }

  open(aim: Aim = this.#host.multiple ? 'none' : 'chosen', wasSteered = false): void {
    if (this.#options.isLocked() || this.list.isOpen) return;
    void this.#search();
    this.list.show(aim, wasSteered);
  }

  /** An app that echoes the values back must not wipe what is being typed, or was just refused. */
  assign(values: readonly string[]): void {
    const { selection } = this;
    const mayBeEcho = this.field.hasFocus || this.#hasJustChanged;
    const isEcho = mayBeEcho && untrack(() => selection.has(values));
    if (isEcho) selection.set(values, selection.draft.peek());
    else this.replace(values);
  }

  /** Sets the values, or with `undefined` the defaults, and drops what was typed. */
  replace(values: readonly string[] | undefined): void {
    const wasSearching = this.selection.draft.peek() !== undefined;
    this.selection.set(values);
    if (!wasSearching) return;
    this.list.hide();
    this.catalogue.forgetAnswer();
  }

  /** Takes a value from autofill. Nothing opens or is announced, as the user may be elsewhere. */
  fill(value: string): void {
    // Remembers the label, which goes with the source's answer.
    this.catalogue.labelOf(value);
    this.list.hide();
    this.#change(this.selection.with(value), undefined, true);
  }

  readonly onInputClick = (): void => {
    const { input } = this.field;
    const showsChoice = !this.#host.freeText && this.selection.draft.value === undefined;
    // So that typing starts a new search.
    if (showsChoice && !this.list.isOpen && input.selectionStart === input.selectionEnd)
      input.select();
    this.open();
  };

  readonly onButtonClick = (): void => {
    this.field.input.focus();
    if (this.list.isOpen) this.list.hide();
    else this.onInputClick();
  };

  #chipOf(value: string): Chip {
    return { value, label: this.catalogue.labelOf(value) };
  }

  #without(removed: string): string[] {
    return this.selection.values.filter((value) => value !== removed);
  }

  async #search(delay?: number): Promise<void> {
    const isAnswered = await this.catalogue.search(delay);
    if (isAnswered && !this.field.hasFocus) this.#leave();
  }

  #onType(text: string): void {
    const { draft } = this.selection;
    if (text === draft.value) return;
    this.#options.edit(() => {
      draft.value = text;
      this.catalogue.filledText.value = undefined;
      void this.#search(this.#host.debounce);
    });
    // With free text, Enter must be able to mean the text itself.
    this.list.show(text.trim() && !this.#host.freeText ? 'best' : 'none');
  }

  /** As with a native select, a fill that fits no option leaves the choice as it was. */
  async #onFill(text: string): Promise<void> {
    const { catalogue, selection } = this;
    batch(() => (catalogue.filledText.value = selection.draft.value = text));
    if (this.#host.source && !(await catalogue.search())) return;
    const { drafted } = selection;
    if (drafted) this.fill(drafted);
    else if (!catalogue.hasFailed) this.replace(selection.values);
  }

  /** Returns whether the key was used up. */
  #onKey(event: KeyboardEvent): boolean {
    const { list } = this;
    switch (keyOf(event)) {
      case 'ArrowDown':
      case 'ArrowUp':
        return this.#onArrow(event);
      case 'PageDown':
      case 'PageUp':
        if (!list.isOpen || hasModifier(event)) return false;
        list.step(event);
        return true;
      case 'Enter':
        return this.#onEnter();
      case 'Escape':
        // An open list has taken the key before it gets here.
        if (this.selection.draft.value === undefined) return false;
        this.replace(this.selection.values);
        return true;
      case 'Tab':
        if (list.active && list.wasSteered && !this.#host.multiple) this.#pick(list.active);
        return false;
      case 'ArrowLeft':
      case 'ArrowRight':
      case 'Home':
      case 'End':
        list.aimAt('none');
    }
    return false;
  }

  #onArrow(event: KeyboardEvent): boolean {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return false;
    const { list } = this;
    const isDown = event.key === 'ArrowDown';
    if (event.altKey) {
      if (isDown) this.open('none');
      else list.hide();
    } else if (list.isOpen) {
      if (this.catalogue.hasFailed) void this.#search();
      list.step(event);
    } else {
      this.open();
      if (!list.active) list.show(isDown ? 'first' : 'last', true);
    }
    return true;
  }

  #onEnter(): boolean {
    const { list, selection } = this;
    const { active, isOpen } = list;
    const isTyped = Boolean(selection.draft.value);
    // Typing a name and pressing Enter never takes a choice away.
    if (active && isTyped && !list.wasSteered) this.#take(active.value);
    else if (active) this.#pick(active);
    else if (selection.draft.value !== undefined && selection.drafted !== undefined) {
      const hasEffect = isTyped || !selection.has(selection.outcome);
      this.#take(selection.drafted);
      return hasEffect || isOpen;
    } else if (!this.catalogue.isLoading) list.hide();
    return isOpen;
  }

  #pick({ value, label }: Option): void {
    if (!this.#host.multiple || !this.selection.values.includes(value)) return this.#take(value);
    this.field.announcer.say(this.labels.get('removed', { name: label }));
    this.#change(this.#without(value), this.selection.draft.value);
  }

  #take(value: string): void {
    const { multiple } = this.#host;
    const chip = this.#chipOf(value);
    const values = this.selection.with(value);
    if (multiple && value) {
      if (this.selection.has(values)) this.field.showRepeated(chip);
      else this.field.announcer.say(this.labels.get('added', { name: chip.label }));
    }
    // Someone who is ticking their way down the whole list keeps it.
    if (!multiple || !value || this.selection.draft.value) this.list.hide();
    this.#change(values);
  }

  #leave(): void {
    const { selection } = this;
    const { draft, drafted } = selection;
    this.list.hide();
    if (draft.value === undefined) return;
    const mayBeNamed = this.catalogue.isLoading && this.#host.freeText && !this.#host.multiple;
    // The text is the value for now, and stays a draft for the answer to be matched with.
    if (drafted && mayBeNamed) this.#change([drafted], draft.value);
    else if (drafted !== undefined) this.#take(drafted);
    // The text stays, as an error, and no longer stands for the old choice.
    else if (!this.#host.multiple && !this.catalogue.isLoading) this.#change([], draft.value);
  }

  #change(values: string[], draft?: string, isFill = false): void {
    const { selection } = this;
    const isNew = !selection.has(values);
    batch(() => {
      if (isNew) this.#options.edit(() => selection.set(values, draft));
      else selection.draft.value = draft;
      if (!draft && !this.list.isOpen) this.catalogue.forgetAnswer();
    });
    if (!isNew) return;
    this.#hasJustChanged = true;
    setTimeout(() => (this.#hasJustChanged = false));
    this.#options.changed(isFill);
  }
}
