import { defaultOfList, noteList } from '../../src/form-associated/platform/form-libraries.js';
import { FormControl, LabelController, type FormValue } from '../../src/form-associated/index.js';
import { email, required, type FieldType, type Validator } from '../../src/form/index.js';
import {
  batch,
  html,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { ChipField, type Chip } from '../shared/choice/chip-field.js';
import { chipStyles } from '../shared/styles/chip-styles.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { theme } from '../shared/styles/theme.js';
import { isSameList, toValueList } from '../shared/choice/value-list.js';
import { addressesIn, splitPasted, splitTyped, splitValue, tidy } from './split.js';

/** Returns a message for a tag that will not do. The engine's built-in validators fit. */
export type TagValidator = (
  tag: string,
  values: undefined,
  context: { locale?: string },
) => string | null | undefined;

/**
 * @summary A list of short texts, typed or pasted, and shown as removable chips.
 * @tag x-tag-input
 * @typedValue {string[]}
 * @csspart box - The border around the chips and the input.
 * @csspart tag - A chip.
 * @csspart invalid-tag - A chip that fails `type` or `tagValidator`.
 * @csspart remove - The button in a chip.
 */
export class XTagInput extends FormControl<string[]> {
  static override styles: CSSResultGroup = [FormControl.styles, theme, chipStyles];
  static override properties: PropertyDeclarations = {
    type: { reflect: true, default: 'text' },
    placeholder: reflectedText,
    autocomplete: reflectedText,
    readOnly: reflectedFlag,
    tagValidator: { attribute: false },
  };

  /** With `email`, each tag must be an address, and names pasted with addresses are dropped. */
  declare type: 'text' | 'email';
  /** Shown while there are no tags. */
  declare placeholder: string;
  /** What the browser may fill in as a tag. `off` also keeps the tags from being restored on going Back. */
  declare autocomplete: string;
  /** Whether the tags are sent but cannot be changed. */
  declare readOnly: boolean;
  /** Validates each tag, at once. `rules` and `validators` check the list as a whole. */
  declare tagValidator: TagValidator | undefined;

  readonly #text = signal('');
  readonly #labels = new LabelController(this);
  readonly #field: ChipField = new ChipField(this, {
    labels: this.#labels,
    chips: () => this.value.map((tag) => this.#chipOf(tag)),
    text: () => this.#text.value,
    isLocked: () => this.isBarred,
    typed: (text) => this.#onType(text),
    filled: (text) => this.#add([tidy(text)].filter(Boolean)),
    pressed: (event) => this.#onKey(event),
    remove: (removed) => this.#change(this.value.filter((tag) => tag !== removed)),
    left: () => this.#add(this.#pending),
  });

  constructor() {
    super();
    this.intercept('input', this.#field.onInput);
    this.submitOnEnter();
  }

  /** The tags. Text, as in the attribute, is split at commas. */
  override get value(): string[] {
    return noteList(this, [...super.value]);
  }

  override set value(value: readonly (string | number)[] | string | null | undefined) {
    const tags = this.toValue(value);
    // An app that echoes the value back must not wipe what is being typed.
    const isEcho = this.#field.hasFocus && isSameList(tags, this.value);
    batch(() => {
      if (!isEcho) this.#text.value = '';
      super.value = tags;
    });
  }

  /** The value until it is changed, and after a reset. */
  override get defaultValue(): string {
    return defaultOfList(this, super.defaultValue);
  }

  override set defaultValue(value: string | null) {
    super.defaultValue = value;
  }

  /** What the form validates and sends: the tags, and one that is still being typed. */
  override get typedValue(): unknown {
    return this.#sent;
  }

  override set typedValue(value: unknown) {
    batch(() => {
      this.#text.value = '';
      this.value = value as string[];
    });
  }

  protected override get isBarred(): boolean {
    return this.isDisabled || this.readOnly;
  }

  protected override get fieldType(): FieldType {
    return 'list';
  }

  protected override get formValue(): FormValue {
    return this.#sent;
  }

  protected override get constraints(): Validator[] {
    const eachTag: Validator = () => {
      const name = this.#sent.find((tag) => this.#problemOf(tag));
      if (name === undefined) return;
      const problem = this.#problemOf(name);
      // A message that quoted the text being typed would be read out again at every key.
      return this.value.includes(name)
        ? this.#labels.get('itemProblem', { name, problem })
        : problem;
    };
    if (!this.tagValidator) eachTag.flag = 'typeMismatch';
    // A list would otherwise be told to choose an option.
    const isRequired = this.required && !this.readOnly;
    return isRequired ? [required(this.message('required')), eachTag] : [eachTag];
  }

  protected override get savedState(): unknown {
    return this.#text.value ? this.#sent : super.savedState;
  }

  protected override toValue(value: unknown): string[] {
    return toValueList(typeof value === 'string' ? splitValue(value) : value, this);
  }

  protected override resetValue(): void {
    super.resetValue();
    this.#text.value = '';
  }

  protected override renderControl(): unknown {
    return this.#field.render(
      html`<input
        part="control"
        autocomplete=${this.autocomplete || 'off'}
        autocapitalize="off"
        enterkeyhint="enter"
        inputmode=${this.type === 'email' ? 'email' : 'text'}
        placeholder=${this.value.length ? '' : this.placeholder}
        aria-required=${this.required}
        ?disabled=${this.isDisabled}
        ?readonly=${this.readOnly}
        @paste=${(event: ClipboardEvent) => this.#receive(event, event.clipboardData)}
        @drop=${(event: DragEvent) => this.#receive(event, event.dataTransfer)}
      />`,
    );
  }

  get #pending(): string[] {
    return [tidy(this.#text.value)].filter(Boolean);
  }

  get #sent(): string[] {
    return [...this.value, ...this.#sort(this.#pending).added];
  }

  #chipOf(tag: string): Chip {
    return { value: tag, label: tag, isInvalid: Boolean(this.#problemOf(tag)) };
  }

  #problemOf(tag: string): string | null | undefined {
    const isBadAddress = this.type === 'email' && email()(tag);
    if (isBadAddress) return this.message('email');
    const problem = this.tagValidator?.(tag, undefined, { locale: this.locale });
    if (problem && typeof problem !== 'string')
      throw new TypeError(`<${this.localName}> needs a tagValidator that returns text or nothing.`);
    return problem;
  }

  #onType(text: string): void {
    const { items, rest } = this.#field.isComposing ? { items: [], rest: text } : splitTyped(text);
    this.edit(() => (this.#text.value = rest));
    this.#add(items, rest);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !this.#pending.length) return;
    event.preventDefault();
    this.#add(this.#pending);
  }

  /** Takes a list before the input does, which would turn its line breaks into spaces. */
  #receive(event: Event, data: DataTransfer | null): void {
    if (!data || this.isBarred || event.defaultPrevented) return;
    const pasted = data.getData('text/plain');
    const isTable = /<table|<google-sheets/i.test(data.getData('text/html'));
    const items = splitPasted(pasted, isTable);
    // One plain item may be only part of a tag.
    if (!items.length || (!isTable && items[0] === tidy(pasted))) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.#field.input;
    const [before, after] = [value.slice(0, selectionStart!), value.slice(selectionEnd!)];
    this.#add([tidy(before), ...items].filter(Boolean), after);
  }

  /** Tells new items from those that are there already, whatever their case. */
  #sort(items: readonly string[]): { added: string[]; repeated: string[] } {
    const present = new Map(this.value.map((tag) => [tag.toLowerCase(), tag]));
    const [added, repeated]: [string[], string[]] = [[], []];
    for (const item of this.type === 'email' ? items.flatMap(addressesIn) : items) {
      const twin = present.get(item.toLowerCase());
      if (twin) repeated.push(twin);
      else added.push(item);
      present.set(item.toLowerCase(), twin ?? item);
    }
    return { added, repeated };
  }

  #add(items: readonly string[], rest = ''): void {
    const { added, repeated } = this.#sort(items);
    this.#announce(added, repeated);
    if (added.length) this.#change([...this.value, ...added], rest);
    else this.#text.value = rest;
  }

  #announce(added: string[], repeated: string[]): void {
    if (!added.length && repeated.length === 1)
      return this.#field.showRepeated(this.#chipOf(repeated[0]!));
    const labels = this.#labels;
    const sentences = [
      added.length === 1 && labels.get('added', { name: added[0] }),
      added.length > 1 && labels.get('itemsAdded', { count: added.length }),
      repeated.length && labels.get('duplicatesSkipped', { count: repeated.length }),
    ].filter(Boolean);
    if (sentences.length) this.#field.announcer.say(sentences.join(' '));
  }

  #change(tags: string[], text = this.#text.value): void {
    this.edit(() => {
      super.value = tags;
      this.#text.value = text;
    });
    this.fire('input', 'change');
  }
}
