import { LabelController } from '../../src/form-associated/index.js';
import { XElement, html, type CSSResultGroup, type PropertyDeclarations } from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { emit } from '../shared/dom.js';
import { icon, icons } from '../shared/icons.js';
import { Slots } from '../shared/slots.js';
import { theme } from '../shared/theme.js';
import { variantStyles, type Variant } from '../shared/variant-styles.js';
import { styles } from './styles.js';

/** The name of a variant's icon, and of the label that says in words what its colour does. */
const meanings: Partial<Record<Variant, 'success' | 'warning' | 'error'>> = {
  success: 'success',
  warning: 'warning',
  danger: 'error',
};

/**
 * @summary A message in the flow of the page, which is announced when it appears or changes.
 * @tag x-alert
 * @slot - The message.
 * @slot icon - Replaces the icon.
 * @slot actions - Buttons or links below the message.
 * @csspart icon - The wrapper of the icon.
 * @csspart label - The heading.
 * @csspart message - The wrapper of the message.
 * @csspart actions - The wrapper of the actions.
 * @csspart close - The button that closes it.
 * @fires {Event} x-close - The user closed it, which set `hidden`. Does not bubble.
 */
export class XAlert extends XElement {
  static override styles: CSSResultGroup = [theme, variantStyles, styles];
  static override properties: PropertyDeclarations = {
    variant: { reflect: true, default: 'primary' },
    label: reflectedText,
    closable: reflectedFlag,
    quiet: reflectedFlag,
  };

  /** What kind of news it is. */
  declare variant: Variant;
  /** A heading above the message. */
  declare label: string;
  /** Shows a button that hides it. */
  declare closable: boolean;
  /** For a standing note: it is read in its turn, and not announced. */
  declare quiet: boolean;

  readonly #labels = new LabelController(this);
  readonly #slots = new Slots(this);

  override render(): unknown {
    const meaning = meanings[this.variant] ?? 'information';
    return html`<div class="news" role=${this.quiet ? 'note' : 'alert'}>
        <span part="icon" role="img" aria-label=${this.#labels.get(meaning)}
          ><slot name="icon">${icon(icons[meaning])}</slot></span
        >
        <div part="label" ?hidden=${!this.label}>${this.label}</div>
        <div part="message" ?hidden=${this.label && !this.#slots.has()}><slot></slot></div>
      </div>
      <div part="actions" ?hidden=${!this.#slots.has('actions')}><slot name="actions"></slot></div>
      <button
        part="close"
        type="button"
        aria-label=${this.#labels.get('close')}
        ?hidden=${!this.closable}
        @click=${this.#close}
      >
        ${icon(icons.cross)}
      </button>`;
  }

  #close(): void {
    this.hidden = true;
    emit(this, 'x-close');
  }
}
