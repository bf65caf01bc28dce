import {
  XElement,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { emitOpening } from '../shared/disclosure.js';
import { focusedElement, isWithin } from '../shared/dom.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { theme } from '../shared/styles/theme.js';
import { detailsFamily, holdsFragment } from './details-group.js';
import { styles } from './styles.js';

/**
 * @summary A section that opens and closes, alone or in an `<x-accordion>`.
 * @tag x-details
 * @slot - The content.
 * @slot summary - The text of the button, in place of `label`. It must hold nothing interactive.
 * @csspart frame - The border and background.
 * @csspart control - The button.
 * @csspart icon - The chevron.
 * @csspart content - What holds the content.
 * @fires {Event} x-open - It has opened. Does not bubble.
 * @fires {Event} x-close - It has closed. Does not bubble.
 * @fires {Event} x-reveal - Find-in-page or a link has opened it, for whatever hides it to show it. Bubbles.
 */
export class XDetails extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    label: reflectedText,
    open: reflectedFlag,
    disabled: reflectedFlag,
  };

  /** The text of the button. */
  declare label: string;
  /** Whether the content is on view. */
  declare open: boolean;
  /** The user cannot open or close it. */
  declare disabled: boolean;

  readonly #group = detailsFamily.join(this, this);

  constructor() {
    super();
    this.addEventListener('x-reveal', ({ target }) => {
      if (isWithin(target as Node, this.#panel ?? this)) this.#showNow();
    });
  }

  /** Opens it. */
  show(): void {
    this.open = true;
    if (this.isConnected) this.performUpdate();
  }

  /** Closes it. */
  hide(): void {
    this.open = false;
    if (this.isConnected) this.performUpdate();
  }

  /** Focuses the button. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    this.renderRoot.querySelector('button')?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener('hashchange', this.#followFragment);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener('hashchange', this.#followFragment);
  }

  override render(): unknown {
    const group = this.#group.value;
    // Where many can be open, as many landmarks would drown those of the page.
    const isRegion = this.open && group?.isExclusive();
    return html`<div part="frame">
      <div role=${group ? 'heading' : nothing} aria-level=${group?.headingLevel() ?? nothing}>
        <button
          id="control"
          part="control"
          type="button"
          aria-expanded=${this.open}
          aria-controls="panel"
          ?disabled=${this.disabled}
          @click=${() => (this.open = !this.open)}
        >
          <span class="label"><slot name="summary">${this.label}</slot></span>
          <span part="icon">${icon(icons.chevron)}</span>
        </button>
      </div>
      <div
        id="panel"
        role=${isRegion ? 'region' : nothing}
        aria-labelledby=${isRegion ? 'control' : nothing}
        hidden=${this.open ? nothing : this.disabled ? '' : 'until-found'}
        @beforematch=${this.#onMatch}
      >
        <div class="fold">
          <div part="content"><slot></slot></div>
        </div>
      </div>
    </div>`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // The browser looked for the fragment before there was anything to open.
    if (!this.hasUpdated && !this.disabled && holdsFragment(this)) this.open = true;
    const isClosing = changed.get('open') && !this.open;
    if (isClosing && isWithin(focusedElement(), this.#panel!)) this.focus({ preventScroll: true });
  }

  protected override updated(changed: PropertyValues): void {
    emitOpening(this, changed);
  }

  get #panel(): HTMLElement | null {
    return this.renderRoot.querySelector('#panel');
  }

  /** Without motion, here or in a section that closes, so that scrolling to the content finds it. */
  #showNow(): void {
    this.open = true;
    for (const section of this.#group.value?.sections() ?? [this]) {
      section.performUpdate();
      for (const animation of section.#panel?.getAnimations() ?? []) animation.finish();
    }
  }

  /** A browser stops revealing once a script steps in, so what lies further out is told as well. */
  #onMatch(): void {
    this.#showNow();
    this.dispatchEvent(new Event('x-reveal', { bubbles: true }));
  }

  /** For a link to the section itself, and for browsers without `hidden="until-found"`. */
  readonly #followFragment = (): void => {
    if (this.open || this.disabled || !holdsFragment(this)) return;
    this.#onMatch();
    document.querySelector(':target')?.scrollIntoView();
  };
}
