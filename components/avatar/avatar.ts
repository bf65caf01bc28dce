import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  css,
  html,
  nothing,
  safeUrl,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { checkKeyword } from '../shared/keywords.js';
import { theme } from '../shared/styles/theme.js';
import { initialsOf } from './initials.js';

const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    inline-size: 2.5em;
    block-size: 2.5em;
    overflow: hidden;
    /* Seen in forced colours. */
    outline: 1px solid transparent;
    border-radius: 50%;
    background: color-mix(in srgb, var(--_tone) 15%, var(--_surface));
    color: var(--_ink);
    font-size: var(--x-font-size, 1rem);
    vertical-align: middle;
    user-select: none;
  }
  :host([shape='square']) {
    border-radius: var(--_radius);
  }
  div {
    display: grid;
    flex: 1;
    grid-template: 100% / 100%;
    place-items: center;
    min-inline-size: 0;
    font-size: 0.9375em;
    font-weight: 600;
    line-height: 1;
  }
  svg {
    font-size: 1.35em;
    stroke-width: 1.4;
  }
  img {
    inline-size: 100%;
    block-size: 100%;
    object-fit: cover;
  }
`;

/**
 * @summary A picture of a person or a team, or else their initials. `font-size` sizes it.
 * @tag x-avatar
 * @slot - Shown in place of the initials, such as an icon.
 * @csspart image - The picture.
 */
export class XAvatar extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    src: reflectedText,
    label: reflectedText,
    shape: { reflect: true, default: 'circle' },
  };

  /** The picture's URL. If it fails to load, the initials show. */
  declare src: string;
  /** Whose it is. It gives the initials, and without it a screen reader passes over the avatar. */
  declare label: string;
  /** Its outline. */
  declare shape: 'circle' | 'square';

  readonly #labels = new LabelController(this);
  readonly #failedSource = signal('');

  override render(): unknown {
    const { label } = this;
    return html`<div
      role=${label ? 'img' : nothing}
      aria-label=${label || nothing}
      aria-hidden=${label ? nothing : 'true'}
    >
      ${
        this.#renderImage() ??
        html`<slot>${initialsOf(label ?? '', this.#labels.locale) || icon(icons.user)}</slot>`
      }
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    checkKeyword(this, changed, 'shape', ['circle', 'square']);
  }

  #renderImage(): unknown {
    const url = safeUrl(this.src);
    if (url === nothing || url === this.#failedSource.value) return;
    return html`<img
      part="image"
      alt=""
      loading="lazy"
      src=${url}
      @error=${() => (this.#failedSource.value = url)}
    />`;
  }
}
