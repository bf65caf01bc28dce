import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  css,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import { theme } from '../shared/styles/theme.js';

const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    vertical-align: -0.125em;
  }
  svg {
    animation: spin 0.8s linear infinite;
  }
  circle {
    opacity: 0.2;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @keyframes fade {
    50% {
      opacity: 0.4;
    }
  }
  @media (prefers-reduced-motion) {
    svg {
      animation: fade 2s ease-in-out infinite;
    }
  }
`;

/**
 * @summary Shows that something is loading, in the size and colour of the text around it.
 * @tag x-spinner
 * @csspart icon - The ring.
 */
export class XSpinner extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = { label: reflectedText };

  /** What a screen reader says for it. By default, “Loading”. */
  declare label: string;

  readonly #labels = new LabelController(this);

  override render(): unknown {
    const name = this.label || this.#labels.get('loading');
    return html`<svg part="icon" viewBox="0 0 16 16" role="progressbar" aria-label=${name}>
      <circle cx="8" cy="8" r="6.5" />
      <path d="M8 1.5A6.5 6.5 0 0 1 14.5 8" />
    </svg>`;
  }
}
