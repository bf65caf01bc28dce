import { hideFromLabelSearch } from '../../src/form-associated/platform/label-search.js';
import {
  XElement,
  css,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { uniqueId } from '../shared/dom.js';
import { theme } from '../shared/styles/theme.js';

const styles = css`
  :host {
    display: block;
  }
  :host(:not(:first-child)) [role='group'] {
    margin-block-start: 0.25em;
    border-block-start: 1px solid color-mix(in srgb, var(--_faint) 55%, transparent);
  }
  [part='label'] {
    padding: 0.75em calc(0.5em / 0.75) 0.35em;
    color: var(--_muted);
    font-size: 0.75em;
    font-weight: 600;
  }
`;

/**
 * @summary A labelled group of options in an `<x-select>` or an `<x-combobox>`.
 * @tag x-optgroup
 * @slot - Its `<x-option>` elements.
 * @csspart label - The heading.
 */
export class XOptgroup extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    label: reflectedText,
    disabled: reflectedFlag,
  };

  declare label: string;
  /** Disables all of its options. */
  declare disabled: boolean;

  readonly #blankId = uniqueId();

  /** @internal react-hook-form asks this of an option's parent, to work out a select's default. */
  override matches<Match extends Element>(selectors: string): this is Match {
    return super.matches(selectors === 'optgroup[disabled]' ? '[disabled]' : selectors);
  }

  override render(): unknown {
    return html`<div role="group" aria-label=${this.label}>
      <span id=${this.#blankId} hidden></span>
      <div part="label" aria-hidden="true">${this.label}</div>
      <slot></slot>
    </div>`;
  }

  /** @internal */
  protected override updated(): void {
    hideFromLabelSearch(this.renderRoot.querySelector('[role]')!, this.#blankId);
  }
}
