import type { LabelController } from '../../src/form-associated/index.js';
import {
  computed,
  html,
  nothing,
  signal,
  type ReactiveController,
  type XElement,
} from '../../src/index.js';
import { hasMoved, keepFocus } from '../shared/dom.js';
import { ListNavigation } from '../shared/focus/list-navigation.js';
import { Popup } from '../shared/overlay/popup.js';
import { VirtualScroll } from '../shared/virtual-scroll.js';
import type { Catalogue } from './catalogue.js';
import { keyOf, type Option } from './options.js';
import { renderRows, toRows, type Row } from './rows.js';

interface Host extends XElement {
  multiple: boolean;
  values: string[];
}

export interface OptionListOptions {
  catalogue: Catalogue;
  labels: LabelController;
  query(): string;
  pick(option: Option): void;
  announce(text: string): void;
  closed(): void;
}

/** Which option is active. A word, since the options may be yet to arrive. */
export type Aim = Option | 'none' | 'first' | 'last' | 'best' | 'chosen';

const isReachable = ({ option }: Row): boolean => option !== undefined && !option.isDisabled;

/** The popup of a combobox. It draws only the rows that are on view, and the active one. */
export class OptionList implements ReactiveController {
  readonly #host: Host;
  readonly #options: OptionListOptions;
  readonly #popup: Popup;
  readonly #scroll: VirtualScroll;
  readonly #navigation: ListNavigation<Row>;
  readonly #aim = signal<Aim>('none');
  readonly #rows = computed(() => (this.isOpen ? toRows(this.#options.catalogue.matches) : []));
  readonly #activeRow = computed(() => this.#find(this.#aim.value));
  #wasSteered = false;
  #shouldReveal = false;
  #lastStatus = '';

  constructor(host: Host, options: OptionListOptions) {
    this.#host = host;
    this.#options = options;
    this.#popup = new Popup(host, {
      anchor: () => this.#element('[part=box]'),
      toggled: (isOpen) => isOpen || options.closed(),
    });
    this.#scroll = new VirtualScroll(host, {
      scroller: () => this.#element('#listbox'),
      count: () => this.#rows.value.length,
      sampleRow: () => this.#element('.row'),
    });
    this.#navigation = new ListNavigation(host, {
      items: () => this.#rows.value,
      isReachable,
      wraps: true,
      pageSize: () => this.#scroll.pageSize,
    });
    host.addController(this);
  }

  get isOpen(): boolean {
    return this.#popup.isOpen;
  }

  get active(): Option | undefined {
    return this.#activeRow.value?.option;
  }

  /** Whether the user took the keys to the active option, as against it being merely offered. */
  get wasSteered(): boolean {
    return this.#wasSteered;
  }

  show(aim: Aim, wasSteered = false): void {
    this.aimAt(aim, wasSteered);
    this.#shouldReveal = true;
    this.#popup.show();
    this.#host.requestUpdate();
  }

  hide(): void {
    this.#popup.hide();
  }

  aimAt(aim: Aim, wasSteered = false): void {
    this.#aim.value = aim;
    this.#wasSteered = wasSteered;
  }

  /** Follows an arrow or a page key. */
  step(event: KeyboardEvent): void {
    const next = this.#navigation.find(event, this.#activeRow.value)?.option;
    this.show(next ?? 'first', true);
  }

  render(): unknown {
    const rows = this.#rows.value;
    const active = this.#activeRow.value;
    const { start, end, after } = this.#scroll.window;
    const drawn = rows.slice(start, end);
    if (active && active.index < start) drawn.unshift(active);
    if (active && active.index >= end) drawn.push(active);
    const view = {
      query: this.#options.query(),
      active,
      chosen: new Set(this.#host.values),
      isMultiple: this.#host.multiple,
      offsetOf: (index: number) => this.#scroll.offsetOf(index),
    };
    return html`<div
      class="popup"
      part="popup"
      role="none"
      popover="manual"
      @mousedown=${keepFocus}
    >
      <div
        id="listbox"
        part="listbox"
        role="listbox"
        data-name-suffix
        tabindex="-1"
        aria-multiselectable=${this.#host.multiple}
        ?hidden=${!rows.length}
        .style=${rows.length ? `--_extent: ${this.#scroll.offsetOf(end) + after}px` : nothing}
        @pointermove=${this.#onPoint}
        @click=${this.#onClick}
      >
        ${renderRows(drawn, view)}
      </div>
      <div part="status" class=${this.#state} ?hidden=${rows.length > 0}>${this.#status}</div>
    </div>`;
  }

  hostUpdated(): void {
    const listbox = this.#element('#listbox')!;
    const status = this.#status;
    if (status && status !== this.#lastStatus) this.#options.announce(status);
    this.#lastStatus = status;
    if (!this.#shouldReveal || !listbox.checkVisibility()) return;
    this.#shouldReveal = false;
    // During an update, the scroller cannot tell that a new row height has yet to be drawn.
    queueMicrotask(() => this.#reveal());
  }

  get #state(): 'loading' | 'failed' | 'ready' {
    const { isLoading, hasFailed } = this.#options.catalogue;
    return isLoading ? 'loading' : hasFailed ? 'failed' : 'ready';
  }

  get #status(): string {
    if (!this.isOpen) return '';
    const count = this.#options.catalogue.matches.length;
    const keys = {
      loading: 'loading',
      failed: 'optionsFailed',
      ready: count ? 'optionCount' : 'noOptions',
    } as const;
    return this.#options.labels.get(keys[this.#state], { count });
  }

  #element(selector: string): HTMLElement | null {
    return this.#host.renderRoot.querySelector(selector);
  }

  #find(aim: Aim): Row | undefined {
    if (aim === 'none') return;
    const rows = this.#rows.value;
    const where = (test: (option: Option) => boolean): Row | undefined =>
      rows.find((row) => isReachable(row) && test(row.option!));
    // By value too, since an app may give the same options anew.
    if (typeof aim === 'object')
      return where((option) => option === aim) ?? where(({ value }) => value === aim.value);
    if (aim === 'chosen') {
      const [chosen] = this.#host.values;
      return where(({ value }) => value === chosen);
    }
    if (aim === 'last') return rows.findLast(isReachable);
    if (aim === 'first') return rows.find(isReachable);
    // Groups keep their order, so the best match need not be the first.
    const { named } = this.#options.catalogue;
    const isGrouped = rows.some(({ section }) => section.heading);
    const query = keyOf(this.#options.query());
    return (
      (named && where((option) => option === named)) ??
      where(({ key }) => isGrouped && key.startsWith(query)) ??
      rows.find(isReachable)
    );
  }

  #reveal(): void {
    const row = this.#activeRow.value;
    if (row?.position === 1 && row.section.heading) this.#scroll.reveal(row.index - 1);
    this.#scroll.reveal(row?.index ?? 0);
  }

  #optionAt({ target }: Event): Option | undefined {
    const index = (target as Element).closest<HTMLElement>('[role=option]')?.dataset.index;
    const row = this.#rows.value[Number(index)];
    return row && isReachable(row) ? row.option : undefined;
  }

  readonly #onPoint = (event: PointerEvent): void => {
    const option = this.#optionAt(event);
    if (option && option !== this.active && hasMoved(event)) this.aimAt(option);
  };

  readonly #onClick = (event: MouseEvent): void => {
    // A label around the host would click it again, and so reopen the list.
    event.preventDefault();
    const option = this.#optionAt(event);
    if (option) this.#options.pick(option);
  };
}
