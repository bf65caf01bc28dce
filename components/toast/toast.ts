import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { actionStyles } from '../shared/styles/action-styles.js';
import { unseenStyles } from '../shared/announcer.js';
import { obeyCommands } from '../shared/overlay/commands.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { emit, keepFocus } from '../shared/dom.js';
import { absorbDoubleClick } from '../shared/double-click.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { checkKeyword } from '../shared/keywords.js';
import { closeButtonStyles, overlayStyles } from '../shared/styles/overlay-styles.js';
import { theme } from '../shared/styles/theme.js';
import { signIcons, signOf, variants, variantStyles, type Variant } from '../shared/variants.js';
import { Card } from './card.js';
import { setToastTag } from './show-toast.js';
import { SHORTCUT, addCard, removeCard, updateTimers } from './stack.js';
import { styles } from './styles.js';

const DEFAULT_DURATION = 6000;

/**
 * @summary A brief message in the corner of the window, which never takes focus.
 * @tag x-toast
 * @slot - The message.
 * @csspart toast - The card.
 * @csspart icon - The icon of the variant.
 * @csspart heading - The heading.
 * @csspart message - Holds the message.
 * @csspart action - The action's button.
 * @csspart close-button - The cross.
 * @fires {Event} x-open - It opens, though it may have to wait its turn. Does not bubble.
 * @fires {Event} x-close - It closes. Does not bubble.
 * @fires {Event} x-action - The action's button is pressed. Does not bubble.
 */
export class XToast extends XElement {
  static override styles: CSSResultGroup = [
    theme,
    variantStyles,
    overlayStyles,
    actionStyles,
    closeButtonStyles,
    unseenStyles,
    styles,
  ];
  static override properties: PropertyDeclarations = {
    open: reflectedFlag,
    variant: { reflect: true, default: 'neutral' },
    heading: reflectedText,
    action: reflectedText,
    duration: { type: Number },
  };

  /** Registers the class as `tag`, which `toast()` then uses. */
  static override define(tag: string): void {
    super.define(tag);
    if (this === XToast) setToastTag(tag);
  }

  /** Whether it is showing, or waiting its turn. */
  declare open: boolean;
  /** `danger` interrupts a screen reader. The others wait for a pause. */
  declare variant: Variant;
  /** A bold line above the message. */
  declare heading: string;
  /** The label of a button, which fires `x-action` and closes the toast. */
  declare action: string;
  /** How long it shows in milliseconds, with 0 for no end. By default 6000, or 0 if it has an action. */
  declare duration: number | null | undefined;

  readonly #labels = new LabelController(this);
  readonly #card: Card = new Card(this);
  #texts: MutationObserver | undefined;
  /** What listeners were last told. */
  #isOpen = false;

  constructor() {
    super();
    obeyCommands(this);
  }

  /** Opens it, or if it is open, starts its time again. */
  show(): void {
    this.open = true;
    this.#restart();
    if (this.isConnected) this.performUpdate();
  }

  /** Closes it. */
  hide(): void {
    this.open = false;
    if (this.isConnected) this.performUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A card that is away shows a copy of the text.
    this.#texts ??= new MutationObserver(() => this.requestUpdate());
    this.#texts.observe(this, { subtree: true, childList: true, characterData: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#texts?.disconnect();
    removeCard(this.#card);
  }

  override render(): unknown {
    const { hasArrived, isAway } = this.#card;
    const sign = signOf(this.variant);
    return html`<div
      part="toast"
      class="overlay ${hasArrived.value ? '' : 'arriving'}"
      popover="manual"
      role="group"
      tabindex="-1"
      aria-label=${this.#labels.get('notification')}
      aria-describedby="live"
      aria-keyshortcuts=${SHORTCUT}
      @pointerenter=${this.#onHover}
      @pointerleave=${this.#onHover}
      @focusout=${updateTimers}
      @keydown=${this.#onKey}
    >
      <div id="live" class="live" role=${this.variant === 'danger' ? 'alert' : 'status'}>
        <div class="content">
          ${sign ? html`<span part="icon">${icon(signIcons[sign])}</span><span class="unseen">${this.#labels.get(sign)}</span>` : nothing}
          <div>
            <div part="heading" ?hidden=${!this.heading}>${this.heading}</div>
            <div part="message"><slot>${isAway.value ? this.textContent : nothing}</slot></div>
          </div>
        </div>
      </div>
      <button
        part="action"
        type="button"
        ?hidden=${!this.action}
        @mousedown=${keepFocus}
        @click=${this.#onAction}
      >
        ${this.action}
      </button>
      <button
        part="close-button"
        type="button"
        aria-label=${this.#labels.get('close')}
        @mousedown=${keepFocus}
        @click=${this.#close}
      >
        ${icon(icons.cross)}
      </button>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'variant', variants);
    if (!this.isConnected) return;
    if (['open', 'duration', 'action'].some((name) => changed.has(name))) this.#restart();
    if (this.open) addCard(this.#card);
    else removeCard(this.#card);
    if (this.open === this.#isOpen) return;
    this.#isOpen = this.open;
    emit(this, this.open ? 'x-open' : 'x-close');
  }

  #restart(): void {
    this.#card.countdown.reset(this.duration ?? (this.action ? 0 : DEFAULT_DURATION));
    updateTimers();
  }

  #onHover({ type }: PointerEvent): void {
    this.#card.isHovered = type === 'pointerenter';
    updateTimers();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // It is not also for the dialog that the card is in.
    event.preventDefault();
    this.hide();
  }

  #onAction(event: MouseEvent): void {
    emit(this, 'x-action');
    this.#close(event);
  }

  #close(event: MouseEvent): void {
    absorbDoubleClick(event);
    this.hide();
  }
}
