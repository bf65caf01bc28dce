import { spareFromReset } from '../../src/form-associated/platform/page-reset.js';
import {
  XElement,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { placements, popupStyles, type Placement } from '../shared/overlay/anchoring.js';
import { obeyCommands } from '../shared/overlay/commands.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { focusFirstIn } from '../shared/overlay/initial-focus.js';
import { checkKeyword } from '../shared/keywords.js';
import { overlayStyles } from '../shared/styles/overlay-styles.js';
import { Popup } from '../shared/overlay/popup.js';
import { theme } from '../shared/styles/theme.js';
import { Trigger, childIn } from '../shared/overlay/trigger.js';
import { styles } from './styles.js';

/**
 * @summary A small dialog beside its button, which leaves the rest of the page usable.
 * @tag x-popover
 * @slot - The content.
 * @slot trigger - The button that opens and closes it.
 * @csspart dialog - The floating panel.
 * @csspart label - The heading.
 * @fires {Event} x-open - It opens. Does not bubble.
 * @fires {Event} x-close - It closes. Does not bubble.
 */
export class XPopover extends XElement {
  static override styles: CSSResultGroup = [theme, overlayStyles, popupStyles, styles];
  static override properties: PropertyDeclarations = {
    open: reflectedFlag,
    label: reflectedText,
    placement: { reflect: true, default: 'bottom' },
  };

  /** Whether it is open. */
  declare open: boolean;
  /** The heading and accessible name. Without one, it takes the name of its trigger. */
  declare label: string;
  /** Where it goes if there is room. */
  declare placement: Placement;

  readonly #trigger = new Trigger(this, {
    find: () => childIn(this, 'trigger'),
    popup: { role: 'dialog', isOpen: () => this.open },
  });
  readonly #popup: Popup = new Popup(this, {
    anchor: () => this.#trigger.element,
    placement: () => this.placement,
    toggled: (isOpen) => this.#onToggle(isOpen),
  });

  constructor() {
    super();
    spareFromReset(this, { '& > p': 'margin' });
    obeyCommands(this);
  }

  /** Opens it, and moves focus inside. */
  show(): void {
    this.open = true;
    this.#popup.show();
  }

  /** Closes it. */
  hide(): void {
    this.open = false;
    this.#popup.hide();
  }

  override render(): unknown {
    return html`<slot name="trigger" @click=${this.#onTriggerClick}></slot>
      <div
        part="dialog"
        class="popup overlay"
        role="dialog"
        popover="manual"
        tabindex="-1"
        @x-reveal=${{ handleEvent: () => this.show(), capture: true }}
      >
        <div part="label" ?hidden=${!this.label}>${this.label}</div>
        <slot></slot>
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'placement', placements);
    const panel = this.#popup.panel!;
    const name = this.label ? panel.firstElementChild : this.#trigger.element;
    panel.ariaLabelledByElements = name ? [name] : null;
    if (this.open) this.#popup.show();
    else this.#popup.hide();
  }

  #onTriggerClick(event: MouseEvent): void {
    if (!this.#trigger.isSourceOf(event)) return;
    // In a form, a button would submit as well.
    event.preventDefault();
    if (this.open) this.hide();
    else this.show();
  }

  #onToggle(isOpen: boolean): void {
    this.open = isOpen;
    const panel = this.#popup.panel!;
    if (isOpen && !focusFirstIn(panel)) panel.focus();
    // What had focus inside may have been removed.
    if (!isOpen && document.activeElement === document.body)
      this.#trigger.element?.focus({ preventScroll: true });
  }
}
