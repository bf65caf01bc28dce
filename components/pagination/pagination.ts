import { LabelController } from '../../src/form-associated/index.js';
import {
  XElement,
  each,
  html,
  nothing,
  safeUrl,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { Announcer, unseenStyles } from '../shared/announcer.js';
import { reflectedText } from '../shared/declarations.js';
import { emit } from '../shared/dom.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { theme } from '../shared/styles/theme.js';
import { cellsOf, type Cell } from './cells.js';
import { styles } from './styles.js';

const DEFAULT_PAGE_SIZE = 10;

interface Target {
  part: 'previous' | 'next' | 'page' | 'page current';
  page: number;
  name: string;
  content: unknown;
}

/** A whole number from 1 to `max`, whatever is given. */
function clamp(number: number, max = Number.MAX_SAFE_INTEGER): number {
  return Math.max(1, Math.min(Math.trunc(number) || 1, max));
}

/**
 * @summary Buttons or links that lead through the pages of a long list.
 * @tag x-pagination
 * @csspart list - The row.
 * @csspart previous - The button or link to the page before.
 * @csspart next - The button or link to the page after.
 * @csspart page - The button or link of one page.
 * @csspart current - That of the current page.
 * @csspart gap - An ellipsis.
 * @csspart summary - The "Page 3 of 20" that stands in for the numbers where they do not fit.
 * @fires {Event} x-change - The user chose another page with a button. Links navigate instead. Does not bubble.
 */
export class XPagination extends XElement {
  static override styles: CSSResultGroup = [theme, unseenStyles, styles];
  static override properties: PropertyDeclarations = {
    page: { type: Number },
    pages: { type: Number },
    total: { type: Number, default: 0 },
    pageSize: { type: Number, attribute: 'page-size', default: DEFAULT_PAGE_SIZE },
    href: { default: '' },
    label: reflectedText,
  };

  /** How many entries there are on all pages together, in place of `pages`. */
  declare total: number;
  /** How many of the `total` go on a page. */
  declare pageSize: number;
  /** An address with `{page}` in it, such as `?page={page}`. With it the pages are links. */
  declare href: string;
  /** The accessible name. By default it is "Pages" in the page's language. */
  declare label: string;

  readonly #labels = new LabelController(this);
  readonly #announcer = new Announcer();
  /** As they were given, since either may be set before the other makes room for it. */
  readonly #page = signal(1);
  readonly #pages = signal(0);
  /** Where the user asked to go, to be announced on getting there. A router takes its time. */
  #asked: number | undefined;

  /** The current page, from 1. It always reads as one that exists. */
  get page(): number {
    return clamp(this.#page.value, this.pages);
  }

  set page(page: number) {
    this.#page.value = Number(page);
  }

  /** How many pages there are. Until it is set, that follows from `total` and `pageSize`. */
  get pages(): number {
    const size = this.pageSize > 0 ? this.pageSize : DEFAULT_PAGE_SIZE;
    return clamp(this.#pages.value || Math.ceil(this.total / size));
  }

  set pages(pages: number) {
    this.#pages.value = Number(pages);
  }

  override render(): unknown {
    const { page, pages } = this;
    const numbers = new Intl.NumberFormat(this.#labels.locale, { useGrouping: 'min2' });
    const previous = this.#renderTarget({
      part: 'previous',
      page: page - 1,
      name: this.#labels.get('previousPage'),
      content: icon(icons.chevronLeft),
    });
    const next = this.#renderTarget({
      part: 'next',
      page: page + 1,
      name: this.#labels.get('nextPage'),
      content: icon(icons.chevronRight),
    });
    return html`<nav
        class=${pages <= 5 ? 'short' : pages < 1000 ? 'medium' : 'long'}
        aria-label=${this.label || this.#labels.get('pagination')}
      >
        <div part="list">
          ${previous}
          <div class="cells">
            ${each(
              cellsOf(page, pages),
              (cell) => cell,
              (cell) => this.#renderCell(cell, numbers),
            )}
          </div>
          <span part="summary">${this.#summary}</span>
          ${next}
        </div>
      </nav>
      ${this.#announcer.render()}`;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('href') && this.href && !this.href.includes('{page}'))
      reportError(new Error(`<${this.localName}> needs {page} in its href, as in "?page={page}".`));
    if (this.#asked !== this.page) return;
    this.#asked = undefined;
    this.#announcer.say(this.#summary);
  }

  get #summary(): string {
    return this.#labels.get('pageOfPages', { page: this.page, pages: this.pages });
  }

  #renderCell(cell: Cell, numbers: Intl.NumberFormat): unknown {
    if (typeof cell !== 'number') return html`<span part="gap">${icon(icons.more)}</span>`;
    return this.#renderTarget({
      part: cell === this.page ? 'page current' : 'page',
      page: cell,
      name: this.#labels.get('pageNumber', { page: cell }),
      content: numbers.format(cell),
    });
  }

  /** One that leads past an end is `aria-disabled`, since `disabled` would drop its focus. */
  #renderTarget({ part, page, name, content }: Target): unknown {
    const isPastEnd = page < 1 || page > this.pages;
    const current = page === this.page ? 'page' : nothing;
    const onClick = (): void => void (isPastEnd || this.#ask(page));
    if (!this.href) {
      return html`<button
        part=${part}
        type="button"
        aria-label=${name}
        aria-current=${current}
        aria-disabled=${isPastEnd || nothing}
        @click=${onClick}
      >
        ${content}
      </button>`;
    }
    const href = isPastEnd ? nothing : safeUrl(this.href.replaceAll('{page}', String(page)));
    return html`<a
      part=${part}
      role="link"
      tabindex="0"
      href=${href}
      rel=${part === 'previous' ? 'prev' : part === 'next' ? 'next' : nothing}
      aria-label=${name}
      aria-current=${current}
      aria-disabled=${href === nothing || nothing}
      @click=${onClick}
      >${content}</a
    >`;
  }

  #ask(page: number): void {
    if (page === this.page) return;
    this.#asked = page;
    // Rendering now would change a link's address before the browser has followed it.
    if (this.href) return;
    this.page = page;
    emit(this, 'x-change');
  }
}
