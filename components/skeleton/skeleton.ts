import {
  XElement,
  css,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { checkKeyword } from '../shared/keywords.js';
import { theme } from '../shared/styles/theme.js';

const MAX_LINES = 100;

const styles = css`
  :host {
    display: grid;
  }
  div {
    margin-block: calc((1lh - 0.8em) / 2);
    min-block-size: 0.8em;
    /* Seen in forced colours. */
    outline: 1px solid transparent;
    border-radius: 1em;
    background: color-mix(in srgb, var(--_text) 10%, transparent);
  }
  div + div:last-child {
    inline-size: 60%;
  }
  :host(:is([shape='box'], [shape='circle'])) div {
    margin: 0;
  }
  :host([shape='box']) {
    block-size: 6em;
  }
  :host([shape='box']) div {
    border-radius: var(--_radius);
  }
  :host([shape='circle']) {
    flex: none;
    inline-size: 2.5em;
    aspect-ratio: 1;
  }
  :host([shape='circle']) div {
    border-radius: 50%;
  }
  @media (prefers-reduced-motion: no-preference) {
    div {
      animation: pulse 1.8s ease-in-out infinite;
    }
  }
  @keyframes pulse {
    50% {
      opacity: 0.45;
    }
  }
`;

/**
 * @summary Holds the place of content that is on its way. A screen reader passes over it.
 * @tag x-skeleton
 * @csspart shape - Each line, or the box or circle.
 */
export class XSkeleton extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    shape: { reflect: true, default: 'text' },
    lines: { type: Number, default: 1 },
  };

  /** What it stands for. Size a box or a circle with CSS. */
  declare shape: 'text' | 'box' | 'circle';
  /** For text: how many lines, up to 100. They take the room that real ones would. */
  declare lines: number;

  override render(): unknown {
    const length = this.shape === 'text' && this.lines > 1 ? Math.min(this.lines, MAX_LINES) : 1;
    return Array.from({ length }, () => html`<div part="shape"></div>`);
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'shape', ['text', 'box', 'circle']);
  }
}
