import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import { checkKeyword } from '../shared/keywords.js';
import { theme } from '../shared/styles/theme.js';
import { variants, variantStyles, type Variant } from '../shared/variants.js';
import { styles } from './styles.js';

/**
 * @summary How far a task has come.
 * @tag x-progress
 * @csspart header - The line above the bar.
 * @csspart label - The label.
 * @csspart value - The percentage, or `value-text`.
 * @csspart track - The whole bar.
 * @csspart fill - The part that is done.
 */
export class XProgress extends XElement {
  static override styles: CSSResultGroup = [theme, variantStyles, styles];
  static override properties: PropertyDeclarations = {
    value: { type: Number },
    max: { type: Number, default: 100 },
    label: reflectedText,
    valueText: { attribute: 'value-text', default: '' },
    variant: { reflect: true, default: 'primary' },
  };

  /** How much is done. Without it, the bar shows only that work is going on. */
  declare value: number | null | undefined;
  /** How much there is to do. */
  declare max: number;
  /** Names the task, above the bar. */
  declare label: string;
  /** Shown and spoken in place of the percentage, as in “3 of 8 files”. */
  declare valueText: string;
  /** The colour of the bar. */
  declare variant: Variant;

  readonly #labels = new LabelController(this);

  override render(): unknown {
    const share = this.#share;
    const text = this.valueText || this.#toPercentage(share);
    return html`<div part="header" aria-hidden="true" ?hidden=${!this.label && !this.valueText}>
        <span part="label">${this.label}</span><span part="value">${text}</span>
      </div>
      <div
        part="track"
        role="progressbar"
        aria-label=${this.label || this.#labels.get('loading')}
        aria-valuenow=${share === undefined ? nothing : share * 100}
        aria-valuetext=${text || nothing}
      >
        <div part="fill" .style=${share === undefined ? '' : `inline-size: ${share * 100}%`}></div>
      </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'variant', variants);
  }

  get #share(): number | undefined {
    const share = Number(this.value ?? NaN) / (this.max > 0 ? this.max : 100);
    return Number.isNaN(share) ? undefined : Math.min(1, Math.max(0, share));
  }

  #toPercentage(share: number | undefined): string {
    // Work that is not quite done does not round up to 100%.
    const shown = share === 1 ? 1 : share && Math.min(share, 0.99);
    return shown?.toLocaleString(this.#labels.locale, { style: 'percent' }) ?? '';
  }
}
