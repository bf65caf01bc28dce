import { updateWhenStripped } from '../../src/form-associated/platform/added-attributes.js';
import { XElement, html, type CSSResultGroup, type PropertyDeclarations } from '../../src/index.js';
import { makeChoice, type Choice } from '../shared/choice/choice.js';
import { reflectedFlag } from '../shared/declarations.js';
import { setStates } from '../shared/dom.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

export function optionValue(choice: Choice): string {
  return choice.element.getAttribute('value') ?? choice.writtenText;
}

/**
 * @summary One choice in an `<x-select>` or an `<x-combobox>`.
 * @tag x-option
 * @slot - What the list shows for it.
 * @csspart label - The wrapper of that content.
 * @cssstate selected - It is chosen.
 * @cssstate active - The keyboard or the pointer is on it.
 * @cssstate disabled - It or its group is disabled.
 */
export class XOption extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    value: {},
    label: {},
    disabled: reflectedFlag,
    selected: { attribute: false },
    defaultSelected: { type: Boolean, attribute: 'selected', reflect: true, default: false },
  };

  declare disabled: boolean;
  /** Whether it is chosen until the choice is changed, and after a reset. */
  declare defaultSelected: boolean;

  readonly #choice = makeChoice(this);
  readonly #internals = this.attachInternals();

  constructor() {
    super();
    this.effect(() => this.#showState());
  }

  /** What is sent. By default, the text. */
  get value(): string {
    return optionValue(this.#choice);
  }

  set value(value: string | number | null) {
    this.#setAttribute('value', value);
  }

  /** What the closed select shows and type-ahead matches. By default, the text. */
  get label(): string {
    return this.#choice.label;
  }

  set label(label: string | null) {
    this.#setAttribute('label', label);
  }

  get text(): string {
    return this.#choice.text;
  }

  set text(text: string) {
    this.textContent = text;
  }

  /** The form of its select. */
  get form(): HTMLFormElement | null {
    this.#choice.sync();
    return (this.#choice.list.value?.host as HTMLSelectElement | undefined)?.form ?? null;
  }

  get index(): number {
    return this.#choice.list.value?.items.indexOf(this.#choice) ?? 0;
  }

  get selected(): boolean {
    return this.#choice.read(this.defaultSelected);
  }

  set selected(isSelected: boolean) {
    this.#choice.write(Boolean(isSelected));
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    this.#choice.list.peek()?.sync();
    if (name === 'label') this.requestUpdate();
  }

  override render(): unknown {
    return html`<span part="label"><slot>${this.getAttribute('label')}</slot></span
      >${icon(icons.tick)}`;
  }

  /** @internal Puts back the attributes that a morph has stripped. */
  protected override updated(): void {
    if (!this.role && this.#choice.list.value?.wasShown.value) this.#showState();
  }

  #setAttribute(name: string, value: string | number | null): void {
    if (value == null) this.removeAttribute(name);
    else if (this.getAttribute(name) !== String(value)) this.setAttribute(name, String(value));
  }

  #showState(): void {
    const { isChosen, isActive, isDisabled, list } = this.#choice;
    const states = { selected: isChosen.value, active: isActive.value, disabled: isDisabled.value };
    setStates(this.#internals, states);
    // Attributes, which every tool reads, but not before a framework has had time to hydrate.
    if (!list.value?.wasShown.value) return;
    updateWhenStripped(this, this);
    this.role = 'option';
    this.ariaSelected = String(states.selected);
    this.ariaDisabled = states.disabled ? 'true' : null;
  }
}
