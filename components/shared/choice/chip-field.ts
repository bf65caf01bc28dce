import { afterPress, isPressed } from '../../../src/form-associated/platform/press.js';
import type { LabelController } from '../../../src/form-associated/index.js';
import { each, html, signal, type ReactiveController, type XElement } from '../../../src/index.js';
import { blankView } from '../blank.js';
import { Announcer } from '../announcer.js';
import { controlOf, keepFocus } from '../dom.js';
import { absorbDoubleClick } from '../double-click.js';
import { icon } from '../draw-icon.js';
import * as icons from '../icons.js';
import { ListNavigation } from '../focus/list-navigation.js';
import { hasModifier } from '../focus/modifiers.js';

export interface Chip {
  value: string;
  label: string;
  isInvalid?: boolean;
}

export interface ChipFieldOptions {
  labels: LabelController;
  chips(): readonly Chip[];
  /** What the input should show. */
  text(): string;
  /** Whether it is disabled or read-only. */
  isLocked(): boolean;
  /** The text was edited, or a composition has ended. */
  typed(text: string): void;
  /** The browser has autofilled the text. */
  filled(text: string): void;
  /** A key in the input that neither an input method nor the chips have taken. */
  pressed(event: KeyboardEvent): void;
  remove(value: string): void;
  /** Focus has gone elsewhere on the page. */
  left(): void;
}

/**
 * A box that holds a text input and removable chips, and is one tab stop. The host renders the
 * input, with `part="control"`, and needs `chipStyles`.
 */
export class ChipField implements ReactiveController {
  readonly announcer = new Announcer();
  isComposing = false;

  readonly #host: XElement;
  readonly #options: ChipFieldOptions;
  readonly #navigation: ListNavigation<HTMLElement>;
  readonly #repeated = signal<string | undefined>();
  #hadFocus = false;

  constructor(host: XElement, options: ChipFieldOptions) {
    this.#host = host;
    this.#options = options;
    this.#navigation = new ListNavigation(host, {
      items: () => this.#stops,
      orientation: () => 'horizontal',
    });
    host.addController(this);
  }

  get input(): HTMLInputElement {
    return controlOf(this.#host) as HTMLInputElement;
  }

  /** Also while another window is in front. */
  get hasFocus(): boolean {
    return Boolean(this.#host.shadowRoot?.activeElement);
  }

  /** For the host to intercept `input` with. Typing is no change of value, so the page hears none. */
  readonly onInput = (event: Event): void => {
    if (event.composedPath()[0] !== this.input) return;
    event.stopImmediatePropagation();
    this.isComposing = (event as InputEvent).isComposing;
    this.#repeated.value = undefined;
    this.#options[this.#isFill(event as InputEvent) ? 'filled' : 'typed'](this.input.value);
    // A fill that changes nothing must still be cleared from the input.
    this.#host.requestUpdate();
  };

  /** Points out, to the eye and the ear, a chip that the user tried to add again. */
  showRepeated({ value, label }: Chip): void {
    this.#repeated.value = value;
    this.announcer.say(this.#options.labels.get('alreadyAdded', { name: label }));
  }

  /** The input comes first and is drawn last, since a host delegates focus to the first it finds. */
  render(input: unknown, button?: unknown): unknown {
    const chips = this.#options.chips();
    // Read so that a change causes an update, in which it is written to the input.
    this.#options.text();
    // With no slot or tab stop after a chip, Chromium takes Tab from it back to the input.
    return html`<div
        id="control"
        part="box"
        @mousedown=${this.#onMouseDown}
        @keydown=${this.#onKey}
        @compositionend=${this.#onComposed}
        @focusin=${this.#onFocusIn}
        @focusout=${this.#onFocusOut}
      >
        <div class="entries">
          ${input}
          <div role="list" ?hidden=${!chips.length}>
            ${each(chips, ({ value }) => value, this.#renderChip)}
          </div>
        </div>
        ${button}
      </div>
      ${this.announcer.render()}${blankView}<slot name="after-chips" hidden></slot>`;
  }

  hostUpdate(): void {
    this.#hadFocus = this.hasFocus;
  }

  hostUpdated(): void {
    const { input } = this;
    const text = this.#options.text();
    // Writing what is already there would move the caret, and end a composition.
    if (input.value !== text) {
      input.value = text;
      this.isComposing = false;
    }
    // A script has taken away the chip that had focus.
    if (this.#hadFocus && !this.hasFocus) input.focus();
  }

  /** Where the arrow keys go: each chip's button, and then the input. */
  get #stops(): HTMLElement[] {
    return [...this.#host.renderRoot.querySelectorAll<HTMLElement>('[part=remove]'), this.input];
  }

  readonly #renderChip = ({ value, label, isInvalid }: Chip): unknown => {
    const button = html`<button
      part="remove"
      type="button"
      tabindex="-1"
      aria-label=${this.#options.labels.get('remove', { name: label })}
      @click=${(event: MouseEvent) => {
        absorbDoubleClick(event);
        this.#remove({ value, label }, this.input);
      }}
    >
      ${icon(icons.cross)}
    </button>`;
    return html`<span
      part=${isInvalid ? 'tag invalid-tag' : 'tag'}
      role="listitem"
      class=${this.#repeated.value === value ? 'repeated' : ''}
      >${isInvalid ? icon(icons.error) : ''}<bdi>${label}</bdi>${this.#options.isLocked() ? '' : button}</span
    >`;
  };

  #remove({ value, label }: Chip, next: HTMLElement): void {
    next.focus();
    this.announcer.say(this.#options.labels.get('removed', { name: label }));
    this.#options.remove(value);
  }

  readonly #onMouseDown = (event: MouseEvent): void => {
    if (event.target === this.input) return;
    keepFocus(event);
    this.input.focus();
  };

  readonly #onComposed = (): void => {
    this.isComposing = false;
    this.#options.typed(this.input.value);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    // Safari ends a composition before the keydown of its Enter, which then has only this code.
    const isComposing = event.isComposing || event.keyCode === 229;
    if (isComposing || event.defaultPrevented || this.#options.isLocked()) return;
    if (event.target !== this.input) this.#onChipKey(event);
    else if (!this.#enterChips(event)) this.#options.pressed(event);
  };

  /** A key that is held down to clear or cross the text stops short of the chips. */
  #enterChips(event: KeyboardEvent): boolean {
    if (this.input.selectionEnd !== 0 || event.repeat || event.shiftKey) return false;
    const back = this.#host.matches(':dir(rtl)') ? 'ArrowRight' : 'ArrowLeft';
    const isBack = event.key === 'Backspace' || (event.key === back && !hasModifier(event));
    const last = this.#stops.at(-2);
    if (!last || !isBack) return false;
    event.preventDefault();
    last.focus();
    return true;
  }

  #onChipKey(event: KeyboardEvent): void {
    const { key } = event;
    const stops = this.#stops;
    const at = stops.indexOf(event.target as HTMLElement);
    const chip = this.#options.chips()[at];
    if (!chip) return;
    const next = key === 'Escape' ? this.input : this.#navigation.find(event, stops[at]);
    if (next) {
      next.focus();
    } else if (key === 'Backspace' || key === 'Delete') {
      const neighbour = (key === 'Backspace' && stops[at - 1]) || stops[at + 1]!;
      if (!event.repeat) this.#remove(chip, neighbour);
    } else {
      // The browser types a letter, or pastes, wherever focus is after its keydown.
      if (/^\S$/u.test(key)) this.input.focus();
      return;
    }
    event.preventDefault();
  }

  /** The input has no value to be read out, so those who cannot see the chips are told of them. */
  readonly #onFocusIn = ({ relatedTarget }: FocusEvent): void => {
    const { labels } = this.#options;
    const names = this.#options.chips().map(({ label }) => label);
    if (!names.length || this.#isInside(relatedTarget)) return;
    const list = new Intl.ListFormat(labels.locale).format(names);
    this.announcer.say(labels.get('chosenItems', { names: list }));
  };

  readonly #onFocusOut = ({ relatedTarget, currentTarget }: FocusEvent): void => {
    if (this.hasFocus || this.#isInside(relatedTarget)) return;
    this.#repeated.value = undefined;
    holdHeightDuringPress(currentTarget as HTMLElement);
    if (!this.#options.isLocked()) this.#options.left();
  };

  /** A spelling correction is a replacement too, but happens only in the input that has focus. */
  #isFill({ isTrusted, inputType }: InputEvent): boolean {
    if (inputType && inputType !== 'insertReplacementText') return false;
    return isTrusted ? this.input.matches(':autofill') : Boolean(inputType) && !this.hasFocus;
  }

  #isInside(target: EventTarget | null): boolean {
    return this.#host.renderRoot.contains(target as Node | null);
  }
}

/** A chip that starts a new line would move the button being pressed, and lose its click. */
function holdHeightDuringPress(box: HTMLElement): void {
  if (!isPressed()) return;
  box.style.blockSize = getComputedStyle(box).blockSize;
  box.style.overflow = 'clip';
  afterPress(() => (box.style.blockSize = box.style.overflow = ''));
}
