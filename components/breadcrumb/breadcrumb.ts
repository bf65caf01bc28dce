import { links, spareFromReset } from '../../src/form-associated/platform/page-reset.js';
import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  each,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import { Slots } from '../shared/slots.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

type Crumb = Element | Text;

const matches = (crumb: Crumb, selector: string): boolean =>
  crumb instanceof Element && crumb.matches(selector);

/**
 * @summary The trail of links from the top of a site to the current page.
 * @tag x-breadcrumb
 * @slot - The links, from the top down. The last child is the current page and need not be a link.
 * @csspart list - The list.
 * @csspart item - What holds one link. Its `::after` is the separator.
 */
export class XBreadcrumb extends XElement {
  /** Each child gets a list item of its own, with no `slot` attribute to say so. */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', slotAssignment: 'manual' };
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = { label: reflectedText };

  /** The accessible name. By default it is "Breadcrumb" in the page's language. */
  declare label: string;

  readonly #labels = new LabelController(this);
  readonly #slots = new Slots(this, {
    subtree: true,
    characterData: true,
    attributeFilter: ['hidden', 'aria-current'],
  });

  constructor() {
    super();
    spareFromReset(this, links);
  }

  override render(): unknown {
    // A root that came from a server assigns by name for good, so all children share one slot.
    const hasItems = this.shadowRoot?.slotAssignment === 'manual';
    return html`<nav aria-label=${this.label || this.#labels.get('breadcrumb')}>
      ${hasItems ? this.#renderList() : html`<div part="list" class="plain"><slot></slot></div>`}
    </nav>`;
  }

  protected override updated(): void {
    const crumbs = this.#crumbs;
    for (const [index, slot] of this.renderRoot
      .querySelectorAll<HTMLSlotElement>('li slot')
      .entries())
      slot.assign(crumbs[index]!);
  }

  get #crumbs(): Crumb[] {
    return this.#slots
      .nodes()
      .filter((node) => !matches(node, '[hidden], template, script, style'));
  }

  #renderList(): unknown {
    const crumbs = this.#crumbs;
    const isMarked = crumbs.some((crumb) => matches(crumb, '[aria-current], :has([aria-current])'));
    const current = isMarked ? undefined : crumbs.at(-1);
    // Safari drops the role of a list that has no markers.
    return html`<ol part="list" role="list">
      ${each(
        crumbs,
        (crumb) => crumb,
        (crumb) =>
          html`<li part="item" aria-current=${crumb === current ? 'page' : nothing}>
            <slot></slot>
          </li>`,
      )}
    </ol>`;
  }
}
