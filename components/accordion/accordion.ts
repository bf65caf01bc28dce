import { XElement, html, type CSSResultGroup, type PropertyDeclarations } from '../../src/index.js';
import { detailsFamily, holdsFragment, type DetailsGroup } from '../details/details-group.js';
import type { XDetails } from '../details/details.js';
import { reflectedFlag } from '../shared/declarations.js';
import { controlOf } from '../shared/dom.js';
import { ListNavigation } from '../shared/focus/list-navigation.js';
import { theme } from '../shared/styles/theme.js';
import { styles } from './styles.js';

const DEFAULT_LEVEL = 3;

/**
 * @summary A stack of `<x-details>` under headings, of which one is open at a time.
 * @tag x-accordion
 * @slot - Its `<x-details>` elements.
 * @csspart frame - The border and background.
 */
export class XAccordion extends XElement {
  static override styles: CSSResultGroup = [theme, styles];
  static override properties: PropertyDeclarations = {
    multiple: reflectedFlag,
    headingLevel: { type: Number, attribute: 'heading-level', default: DEFAULT_LEVEL },
  };

  /** Lets several sections be open at once. */
  declare multiple: boolean;
  /** The level of the sections' headings, from 1 to 6. */
  declare headingLevel: number;

  readonly #group: DetailsGroup = {
    headingLevel: () => Math.max(1, Math.min(Math.trunc(this.headingLevel) || DEFAULT_LEVEL, 6)),
    isExclusive: () => !this.multiple,
    sections: () => this.#sections.value,
  };
  readonly #sections = detailsFamily.lead(this, this.#group);
  readonly #navigation = new ListNavigation<XDetails>(this, {
    items: () => this.#sections.value,
    isReachable: (section) => !section.disabled && !section.hidden,
    wraps: true,
  });
  #wereOpen: XDetails[] = [];

  constructor() {
    super();
    this.effect(() => this.#closeOthers());
    this.addEventListener('keydown', (event) => this.#onKeyDown(event));
  }

  override render(): unknown {
    return html`<div part="frame"><slot></slot></div>`;
  }

  /** The section that opened last stays open. Of several at once, it is the first. */
  #closeOthers(): void {
    const open = this.#sections.value.filter((section) => section.open);
    const opened = open.filter((section) => !this.#wereOpen.includes(section));
    this.#wereOpen = open;
    if (this.multiple || open.length < 2) return;
    const kept = opened.find(holdsFragment) ?? opened[0] ?? open[0];
    for (const section of open) section.open = section === kept;
  }

  #onKeyDown(event: KeyboardEvent): void {
    const [origin] = event.composedPath();
    const from = this.#sections.value.find((section) => controlOf(section) === origin);
    const to = from && this.#navigation.find(event, from);
    if (!to || event.defaultPrevented) return;
    event.preventDefault();
    to.focus();
  }
}
