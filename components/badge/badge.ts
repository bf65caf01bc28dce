import {
  XElement,
  css,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedFlag } from '../shared/declarations.js';
import { checkKeyword } from '../shared/keywords.js';
import { theme } from '../shared/styles/theme.js';
import { variants, variantStyles, type Variant } from '../shared/variants.js';

const styles = css`
  :host {
    display: inline-flex;
    max-inline-size: 100%;
    /* Seen in forced colours. */
    outline: 1px solid transparent;
    border-radius: 1em;
    background: var(--_wash);
    color: var(--_ink);
    font-size: calc(var(--x-font-size, 1rem) * 0.75);
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    line-height: 1.5;
    vertical-align: middle;
    white-space: nowrap;
  }
  [part='frame'] {
    display: flex;
    flex: auto;
    gap: 0.35em;
    align-items: center;
    justify-content: safe center;
    min-inline-size: 1.75em;
    padding: 0.125em 0.6em;
    overflow: clip;
  }
  :host([solid]) {
    background: var(--_ink);
    color: var(--_surface);
  }
`;

/**
 * @summary A status or a count, in a word or two.
 * @tag x-badge
 * @slot - The text, with an icon if you like. Colour alone should not carry the meaning.
 * @csspart frame - The padding.
 */
export class XBadge extends XElement {
  static override styles: CSSResultGroup = [theme, variantStyles, styles];
  static override properties: PropertyDeclarations = {
    variant: { reflect: true, default: 'primary' },
    solid: reflectedFlag,
  };

  /** Its colour. */
  declare variant: Variant;
  /** Fills it with the colour, for more attention. */
  declare solid: boolean;

  override render(): unknown {
    return html`<span part="frame"><slot></slot></span>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'variant', variants);
  }
}
