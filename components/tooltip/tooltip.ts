import {
  XElement,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { placements, popupStyles, type Placement } from '../shared/overlay/anchoring.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { focusedElement } from '../shared/dom.js';
import { checkKeyword } from '../shared/keywords.js';
import { overlayStyles } from '../shared/styles/overlay-styles.js';
import { Popup } from '../shared/overlay/popup.js';
import { theme } from '../shared/styles/theme.js';
import { Trigger, childIn } from '../shared/overlay/trigger.js';
import { Describer } from './describer.js';
import { styles } from './styles.js';

/** How long the pointer may take to cross from the target to the tooltip, in milliseconds. */
const GRACE = 200;

/** At most one. While it shows, the next takes its place without a delay. */
const showing = new Set<XTooltip>();

/**
 * @summary A short text about the element that it wraps, shown on hover and on keyboard focus.
 * @tag x-tooltip
 * @slot - The target: one element, which should be able to take focus.
 * @csspart tooltip - The floating text.
 * @fires {Event} x-open - It appears. Does not bubble.
 * @fires {Event} x-close - It goes. Does not bubble.
 */
export class XTooltip extends XElement {
  static override styles: CSSResultGroup = [theme, overlayStyles, popupStyles, styles];
  static override properties: PropertyDeclarations = {
    text: reflectedText,
    open: reflectedFlag,
    placement: { reflect: true, default: 'top' },
    delay: { type: Number, reflect: true, default: 500 },
  };

  /** What it says. This is the target's description, or its name if it has none. Empty turns it off. */
  declare text: string;
  /** Whether it is showing. */
  declare open: boolean;
  /** Where it goes if there is room. */
  declare placement: Placement;
  /** How long the pointer must rest on the target, in milliseconds. */
  declare delay: number;

  readonly #trigger = new Trigger(this, { find: () => childIn(this) });
  readonly #popup: Popup = new Popup(this, {
    anchor: () => this.#trigger.element,
    placement: () => this.placement,
    toggled: (isOpen) => this.#onToggle(isOpen),
    isHint: true,
  });
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isHovered = false;
  #isFocused = false;
  #isPressed = false;

  constructor() {
    super();
    new Describer(this, () => this.#trigger.element);
  }

  /** Shows it at once, unless it has no text. */
  show(): void {
    clearTimeout(this.#timer);
    if (!this.text) return;
    this.open = true;
    this.#popup.show();
  }

  /** Hides it. */
  hide(): void {
    clearTimeout(this.#timer);
    this.open = false;
    this.#popup.hide();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    this.#isHovered = this.#isFocused = this.#isPressed = false;
  }

  override render(): unknown {
    return html`<slot
        @pointerover=${this.#onPointerOver}
        @pointerleave=${this.#onPointerLeave}
        @pointerdown=${this.#onPress}
        @click=${this.hide}
        @focusin=${this.#onFocus}
        @focusout=${this.#onBlur}
      ></slot>
      <div
        part="tooltip"
        class="popup overlay"
        role="tooltip"
        popover="manual"
        @pointerenter=${this.#onTooltipEnter}
        @pointerleave=${this.#onPointerLeave}
        @click=${keepToItself}
      >
        ${this.text}
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'placement', placements);
    if (this.open && this.text && this.#trigger.element) this.#popup.show();
    else this.#popup.hide();
  }

  #onToggle(isOpen: boolean): void {
    this.open = isOpen;
    clearTimeout(this.#timer);
    if (!isOpen) return void showing.delete(this);
    for (const other of showing) other.hide();
    showing.add(this);
  }

  #wait(milliseconds: number, action: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(action, milliseconds);
  }

  #onPointerOver(event: PointerEvent): void {
    if (event.pointerType === 'touch') return;
    // The slot may also hold the menu that the target opens.
    if (!this.#trigger.isSourceOf(event)) return this.#onPointerLeave(event);
    if (this.#isHovered) return;
    this.#isHovered = true;
    if (showing.size) this.show();
    else this.#wait(this.delay, () => this.show());
  }

  #onTooltipEnter(): void {
    this.#isHovered = true;
    clearTimeout(this.#timer);
  }

  #onPointerLeave({ pointerType }: PointerEvent): void {
    // A finger has left by the time that its tap gives focus.
    if (pointerType === 'touch') return;
    this.#isPressed = false;
    if (!this.#isHovered) return;
    this.#isHovered = false;
    if (this.open && this.#isFocused) return;
    this.#wait(GRACE, () => this.hide());
  }

  #onPress(): void {
    this.#isPressed = true;
    this.hide();
  }

  #onFocus(event: FocusEvent): void {
    // A text field shows its focus ring after a press too.
    const isByKeyboard = !this.#isPressed && Boolean(focusedElement()?.matches(':focus-visible'));
    this.#isFocused = isByKeyboard && this.#trigger.isSourceOf(event);
    if (this.#isFocused) this.show();
  }

  #onBlur(): void {
    this.#isFocused = this.#isPressed = false;
    if (!this.#isHovered) this.hide();
  }
}

/** A click on the text is not one on the link, label or row that the tooltip is written in. */
function keepToItself(event: MouseEvent): void {
  event.preventDefault();
  event.stopPropagation();
}
