import {
  isDrivenByLibrary,
  speakForItems,
} from '../../src/form-associated/platform/form-libraries.js';
import { FormControl, type FormValue } from '../../src/form-associated/index.js';
import { required, type Validator } from '../../src/form/index.js';
import { html, signal, type CSSResultGroup, type PropertyDeclarations } from '../../src/index.js';
import { XRadio, radioValue } from '../radio/radio.js';
import { ChoiceList } from '../shared/choice/choice-list.js';
import type { Choice } from '../shared/choice/choice.js';
import { isOnInteractiveContent } from '../shared/clicks.js';
import { choicesStyles } from '../shared/styles/mark-styles.js';
import { arrowStep, hasModifier } from '../shared/focus/modifiers.js';
import { theme } from '../shared/styles/theme.js';

/**
 * @summary A set of radios, of which one can be chosen.
 * @tag x-radio-group
 * @typedValue {string}
 * @slot - Its `<x-radio>` elements.
 * @fires {FocusEvent} blur - Focus left its items, with `validate-on="manual"`. Does not bubble.
 */
export class XRadioGroup extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, theme, choicesStyles];
  static override properties: PropertyDeclarations = {
    orientation: { reflect: true, default: 'vertical' },
  };

  /** Whether the radios are stacked or side by side. */
  declare orientation: 'vertical' | 'horizontal';

  readonly #choices = new ChoiceList(this, {
    itemClass: XRadio,
    defaultAttribute: 'checked',
    valueOf: radioValue,
  });
  readonly #focused = signal<Choice | undefined>();
  /** The radio on which Space went down. */
  #pressed: Choice | undefined;

  constructor() {
    super();
    this.intercept('click', (event) => this.#onClick(event));
    for (const type of ['keydown', 'keypress', 'keyup'] as const) {
      this.intercept(type, (event) => {
        const choice = this.#choiceOf(event);
        return choice && (() => event.defaultPrevented || this.#onKey(event, choice));
      });
    }
    this.intercept('focusin', (event) => void (this.#focused.value = this.#choiceOf(event)));
    this.intercept('focusout', () => (this.#focused.value = this.#pressed = undefined));
    this.submitOnEnter();
    speakForItems(this);
    this.effect(() => {
      const tabStops = this.#tabStops;
      for (const choice of this.#choices.items) choice.isActive.value = tabStops.includes(choice);
      this.#choices.isDisabled.value = this.isDisabled;
      this.requestUpdate();
    });
  }

  get type(): 'radio' {
    // A form library would take the group for one radio, and set `checked` in place of `value`.
    return (isDrivenByLibrary(this) ? 'radiogroup' : 'radio') as 'radio';
  }

  /** The chosen radio's value, or `''`. It can be set before the radio exists. */
  override get value(): string {
    return this.#choices.values[0] ?? '';
  }

  override set value(value: string | number | null | undefined) {
    this.#choices.request(value);
  }

  protected override get focusTarget(): HTMLElement | null {
    // The browser reports an error only on an element that itself takes focus.
    const radio = this.#tabStops[0]?.element as XRadio | undefined;
    if (radio?.isConnected) radio.performUpdate?.();
    return radio?.shadowRoot?.querySelector('[role]') ?? null;
  }

  protected override get formValue(): FormValue {
    const [chosen] = this.#choices.chosen;
    return chosen && !chosen.isDisabled.value ? radioValue(chosen) : null;
  }

  protected override get constraints(): Validator[] {
    // A radio whose value is empty is a choice all the same.
    return this.required && !this.#choices.chosen.length ? [required()] : [];
  }

  protected override get savedState(): unknown {
    return this.#choices.changedValues;
  }

  protected override readControl(): void {
    this.#choices.sync();
  }

  protected override resetValue(): void {
    this.#choices.reset();
  }

  protected override renderControl(): unknown {
    return html`<div
      id="control"
      part="control"
      role="radiogroup"
      aria-orientation=${this.orientation}
      aria-required=${this.required}
      aria-disabled=${this.isDisabled}
    >
      <slot></slot>
    </div>`;
  }

  /** With none chosen, Tab enters at the first radio and Shift+Tab at the last. */
  get #tabStops(): (Choice | undefined)[] {
    const { enabled, chosen } = this.#choices;
    const current = [this.#focused.value, chosen[0]].find((choice) => enabled.includes(choice!));
    return current ? [current] : [enabled[0], enabled.at(-1)];
  }

  #choiceOf(event: Event): Choice | undefined {
    const choice = this.#choices.enabled.find(({ element }) =>
      event.composedPath().includes(element),
    );
    return choice && !this.isDisabled && !isOnInteractiveContent(event, choice.element)
      ? choice
      : undefined;
  }

  /** As natively: chosen before any listener hears the click, and undone if one cancels it. */
  #onClick(event: MouseEvent): (() => void) | undefined {
    const choice = this.#choiceOf(event);
    if (!choice || choice.isChosen.value) return;
    const undo = this.#choices.remember();
    this.edit(() => this.#choices.toggle(choice, true));
    return () => (event.defaultPrevented ? undo() : this.fire('input', 'change'));
  }

  #onKey(event: KeyboardEvent, current: Choice): void {
    if (event.key === ' ') return this.#onSpace(event, current);
    const step = arrowStep(event, this);
    if (event.type !== 'keydown' || !step || hasModifier(event)) return;

    event.preventDefault();
    const reachable = this.#choices.enabled.filter(({ element }) => element.checkVisibility());
    const next = reachable.at((reachable.indexOf(current) + step) % reachable.length)!;
    next.element.focus();
    if (!next.isChosen.value) next.element.click();
  }

  /** As natively, Space chooses when it is released, and does not scroll the page. */
  #onSpace(event: KeyboardEvent, current: Choice): void {
    if (event.type === 'keydown') this.#pressed = current;
    else if (event.type === 'keypress') event.preventDefault();
    else if (this.#pressed === current && !current.isChosen.value) current.element.click();
  }
}
