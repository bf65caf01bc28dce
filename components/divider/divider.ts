import {
  XElement,
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import { checkKeyword } from '../shared/keywords.js';
import { theme } from '../shared/styles/theme.js';

const styles = css`
  :host {
    display: flex;
    color: var(--_muted);
    font-size: var(--x-font-size, 1rem);
  }
  :host([orientation='vertical']) {
    display: inline-flex;
    align-self: stretch;
    min-block-size: 1em;
    vertical-align: middle;
  }
  div {
    display: flex;
    flex: 1;
    align-items: center;
    min-inline-size: 0;
    margin: var(--_divider-margin, 1em 0);
  }
  div::before,
  div::after {
    flex: 1;
    border-block-start: 1px solid var(--_line);
    content: '';
  }
  [aria-orientation='vertical'] {
    flex-direction: column;
    margin: 0 0.75em;
  }
  [aria-orientation='vertical']::before,
  [aria-orientation='vertical']::after {
    border-block-start: 0;
    border-inline-start: 1px solid var(--_line);
  }
  span {
    min-inline-size: 0;
    padding: 0.4em 0.9em;
    font-size: 0.8125em;
  }
`;

/**
 * @summary A line between things.
 * @tag x-divider
 * @csspart line - The line. Its margin is the space around it.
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
      part="line"
      role="separator"
      aria-orientation=${this.orientation}
      aria-label=${label || nothing}
    >
      <span part="label" ?hidden=${!label}>${label}</span>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'orientation', ['horizontal', 'vertical']);
  }
}
