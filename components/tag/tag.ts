import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedFlag } from '../shared/declarations.js';
import { emit } from '../shared/dom.js';
import { absorbDoubleClick } from '../shared/double-click.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { checkKeyword } from '../shared/keywords.js';
import { theme } from '../shared/styles/theme.js';
import { variants, variantStyles, type Variant } from '../shared/variants.js';
import { styles } from './styles.js';

const NAME_GOES_HERE = '\n';

/**
 * @summary A keyword or a filter, which may be removable.
 * @tag x-tag
 * @slot - The text.
 * @slot icon - An icon or an avatar ahead of the text.
 * @csspart frame - The border and padding.
 * @csspart label - The wrapper of the text.
 * @csspart remove - The button that asks for its removal.
 * @fires {Event} x-remove - The user asked to remove it, which is left to the page. Bubbles.
 */
export class XTag extends XElement {
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [theme, variantStyles, styles];
  static override properties: PropertyDeclarations = {
    variant: { reflect: true, default: 'primary' },
    removable: reflectedFlag,
  };

  /** Its colour. */
  declare variant: Variant;
  /** Shows a button that fires `x-remove`. */
  declare removable: boolean;

  readonly #labels = new LabelController(this);

  override render(): unknown {
    return html`<span part="frame"
      ><slot name="icon"></slot
      ><span id="label" part="label"><slot></slot></span
      >${this.removable ? this.#renderButton() : nothing}</span
    >`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'variant', variants);
  }

  /** The name refers to the text instead of copying it, and so is never out of date. */
  #renderButton(): unknown {
    const [before, after] = this.#labels
      .get('remove', { name: NAME_GOES_HERE })
      .split(NAME_GOES_HERE);
    return html`<button
      part="remove"
      type="button"
      aria-labelledby="before label after"
      @click=${this.#onClick}
      @keydown=${({ key }: KeyboardEvent) => /^(Delete|Backspace)$/.test(key) && this.#askForRemoval()}
    >
      <span id="before" hidden>${before}</span><span id="after" hidden>${after}</span>
      ${icon(icons.cross)}
    </button>`;
  }

  #onClick(event: MouseEvent): void {
    absorbDoubleClick(event);
    this.#askForRemoval();
  }

  #askForRemoval(): void {
    emit(this, 'x-remove', { bubbles: true });
  }
}
