import { spareFromReset } from '../../src/form-associated/platform/page-reset.js';
import { XElement, html, type CSSResultGroup } from '../../src/index.js';
import { Slots } from '../shared/slots.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

/**
 * @summary A surface for one subject.
 * @tag x-card
 * @slot - The body.
 * @slot media - A picture or a video across the top.
 * @slot header - A heading of the level that suits the page, and a `<p>` to go under it.
 * @slot actions - What stands beside the header, such as a menu or a badge.
 * @slot footer - Buttons or a note along the bottom.
 * @csspart frame - The border.
 * @csspart media - The wrapper of the media.
 * @csspart header - The wrapper of the header and its actions.
 * @csspart body - The wrapper of the body.
 * @csspart footer - The wrapper of the footer.
 */
export class XCard extends XElement {
  static override styles: CSSResultGroup = [theme, styles];

  readonly #slots = new Slots(this);

  constructor() {
    super();
    spareFromReset(this, { '& > [slot=header]': 'margin color font', '& > p': 'margin' });
  }

  override render(): unknown {
    const has = (name?: string): boolean => this.#slots.has(name);
    const hasHeader = has('header') || has('actions');
    return html`<div part="frame">
      <div part="media" ?hidden=${!has('media')}><slot name="media"></slot></div>
      <div class="content">
        <div part="header" ?hidden=${!hasHeader}>
          <slot name="header"></slot><slot name="actions"></slot>
        </div>
        <div part="body" ?hidden=${hasHeader && !has()}><slot></slot></div>
      </div>
      <div part="footer" ?hidden=${!has('footer')}><slot name="footer"></slot></div>
    </div>`;
  }
}
