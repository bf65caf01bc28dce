import {
  XElement,
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import { theme } from '../shared/theme.js';

const styles = css`
  :host {
    display: flex;
    margin-block: 1em;
    color: var(--_muted);
    font-size: var(--x-font-size, 1rem);
  }
  :host([orientation='vertical']) {
    display: inline-flex;
    align-self: stretch;
    min-block-size: 1em;
    margin: 0 0.75em;
    vertical-align: middle;
  }
  div {
    display: flex;
    flex: 1;
    align-items: center;
  }
  div::before,
  div::after {
    flex: 1;
    border-block-start: 1px solid var(--_line);
    content: '';
  }
  [aria-orientation='vertical'] {
    flex-direction: column;
  }
  [aria-orientation='vertical']::before,
  [aria-orientation='vertical']::after {
    border-block-start: 0;
    border-inline-start: 1px solid var(--_line);
  }
  span {
    padding: 0.4em 0.9em;
    font-size: 0.8125em;
  }
`;

/**
 * @summary A line between things.
 * @tag x-divider
 * @csspart label - The text in the middle.
 */
export class XDivider extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    orientation: { reflect: true, default: 'horizontal' },
    label: reflectedText,
  };

  /** A vertical one is as high as the flex row that it is in. */
  declare orientation: 'horizontal' | 'vertical';
  /** Text in the middle of the line, such as “or”. */
  declare label: string;

  override render(): unknown {
    const { label } = this;
    return html`<div
      role="separator"
      aria-orientation=${this.orientation}
      aria-label=${label || nothing}
    >
      <span part="label" ?hidden=${!label}>${label}</span>
    </div>`;
  }
}
