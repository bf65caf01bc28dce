import { links, spareFromReset } from '../../src/form-associated/platform/page-reset.js';
import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { emit } from '../shared/dom.js';
import { absorbDoubleClick } from '../shared/double-click.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { checkKeyword } from '../shared/keywords.js';
import { Slots } from '../shared/slots.js';
import { theme } from '../shared/styles/theme.js';
import { signIcons, signOf, variants, variantStyles, type Variant } from '../shared/variants.js';
import { styles } from './styles.js';

/**
 * @summary A message in the flow of the page, which is announced when it appears or changes.
 * @tag x-alert
 * @slot - The message.
 * @slot icon - Replaces the icon.
 * @slot actions - Buttons or links below the message.
 * @csspart frame - The border and padding.
 * @csspart icon - The wrapper of the icon.
 * @csspart heading - The heading.
 * @csspart message - The wrapper of the message.
 * @csspart actions - The wrapper of the actions.
 * @csspart close-button - The button that closes it.
 * @fires {Event} x-close - The user closed it, which set `hidden`. Does not bubble.
 */
export class XAlert extends XElement {
  static override styles: CSSResultGroup = [theme, variantStyles, styles];
  static override properties: PropertyDeclarations = {
    variant: { reflect: true, default: 'primary' },
    heading: reflectedText,
    closable: reflectedFlag,
    quiet: reflectedFlag,
  };

  /** What kind of news it is. */
  declare variant: Variant;
  /** A heading above the message. */
  declare heading: string;
  /** Shows a button that hides it. */
  declare closable: boolean;
  /** For a standing note: it is read in its turn, and not announced. */
  declare quiet: boolean;

  readonly #labels = new LabelController(this);
  readonly #slots = new Slots(this);

  constructor() {
    super();
    spareFromReset(this, links);
  }

  override render(): unknown {
    const meaning = signOf(this.variant) ?? 'information';
    return html`<div part="frame">
      <div class="news" role=${this.quiet ? 'note' : 'alert'}>
        <span part="icon" role="img" aria-label=${this.#labels.get(meaning)}
          ><slot name="icon">${icon(signIcons[meaning])}</slot></span
        >
        <div part="heading" ?hidden=${!this.heading}>${this.heading}</div>
        <div part="message" ?hidden=${this.heading && !this.#slots.has()}><slot></slot></div>
      </div>
      <div part="actions" ?hidden=${!this.#slots.has('actions')}><slot name="actions"></slot></div>
      <button
        part="close-button"
        type="button"
        aria-label=${this.#labels.get('close')}
        ?hidden=${!this.closable}
        @click=${this.#close}
      >
        ${icon(icons.cross)}
      </button>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'variant', variants);
  }

  #close(event: MouseEvent): void {
    absorbDoubleClick(event);
    this.hidden = true;
    emit(this, 'x-close');
  }
}
