import type { LabelController } from '../../src/form-associated/index.js';
import {
  computed,
  html,
  nothing,
  type ReactiveController,
  type XElement,
} from '../../src/index.js';
import { Announcer } from '../shared/announcer.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { hasModifier } from '../shared/focus/modifiers.js';
import { DayNames } from './day-names.js';
import type { DayRules } from './day-rules.js';
import { FIRST_DAY, LAST_DAY, fromIso, toIso, today, type Day } from './days.js';
import { dayView, pageOf, turn, yearView } from './views.js';

type Host = XElement & { value: string; required: boolean };

export interface GridOptions {
  labels: LabelController;
  rules: DayRules;
  isDisabled(): boolean;
  /** The user chose a day, which may be the one that was chosen already. */
  pick(day: string): void;
}

const count = (length: number): number[] => [...Array(length).keys()];

/** The grid of days and the buttons above it, for a host that has `gridStyles`. */
export class CalendarGrid implements ReactiveController {
  readonly #host: Host;
  readonly #options: GridOptions;
  readonly #announcer = new Announcer();
  readonly #names = computed(() => new DayNames(this.#options.labels.locale));
  #view = dayView;
  /** Where the user has moved to since the value last changed. */
  #reached: Day | undefined;
  #knownValue = '';

  constructor(host: Host, options: GridOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** The one cell that is in the tab order. */
  get activeCell(): HTMLElement | null {
    return this.#host.shadowRoot?.querySelector('td[tabindex="0"]') ?? null;
  }

  /** Goes back to the chosen day, or to today. */
  rewind(): void {
    this.#reached = undefined;
    this.#view = dayView;
    this.#host.requestUpdate();
  }

  hostUpdate(): void {
    if (this.#host.value !== this.#knownValue) this.rewind();
    this.#knownValue = this.#host.value;
  }

  /** Cells are reused for other days, so focus must not stay on one that is no longer active. */
  hostUpdated(): void {
    if (this.#host.shadowRoot!.activeElement?.matches('td')) this.activeCell?.focus();
  }

  render(): unknown {
    const view = this.#view;
    const cursor = this.#cursor;
    const title = view.title(cursor, this.#names.value);
    const place = this.#place;
    const rows = count(view.rows).map((row) =>
      count(view.columns).map((column) => view.move(cursor, row * view.columns + column - place)),
    );
    return html`<div part="header">
        <button
          part="heading"
          type="button"
          aria-expanded=${view !== dayView}
          aria-description=${this.#options.labels.get('chooseYear')}
          ?disabled=${this.#options.isDisabled()}
          @click=${() => this.#enter(cursor, view === dayView ? yearView : dayView)}
        >
          <span>${title}</span>${icon(icons.chevron)}
        </button>
        ${this.#renderTurner('previous')}${this.#renderTurner('next')}
      </div>
      <table part="grid" role="grid" aria-label=${title} @keydown=${this.#onKey}>
        ${view === dayView ? this.#renderWeekdays(rows[0]!) : nothing}
        <tbody>
          ${rows.map(
            (days) =>
              html`<tr>
                ${days.map((day) => this.#renderCell(day, cursor))}
              </tr>`,
          )}
        </tbody>
      </table>
      ${this.#announcer.render()}`;
  }

  /** The day that the keys move from, and whose page is shown. */
  get #cursor(): Day {
    const { value } = this.#host;
    return this.#options.rules.clamp(this.#reached ?? (value ? fromIso(value) : today()));
  }

  get #place(): number {
    const firstWeekday = this.#options.rules.firstWeekday ?? this.#names.value.firstWeekday;
    return this.#view.placeOf(this.#cursor, firstWeekday);
  }

  #renderTurner(part: 'previous' | 'next'): unknown {
    const view = this.#view;
    const isBack = part === 'previous';
    const target = this.#options.rules.clamp(turn(this.#cursor, view, isBack ? -1 : 1));
    const isAtLimit = pageOf(target, view) === pageOf(this.#cursor, view);
    // At a limit it is not `disabled`, which would drop the focus that it has.
    return html`<button
      part=${part}
      type="button"
      aria-label=${this.#options.labels.get(view[part])}
      aria-disabled=${isAtLimit || nothing}
      ?disabled=${this.#options.isDisabled()}
      @click=${() => isAtLimit || this.#show(target)}
    >
      ${icon(isBack ? icons.chevronLeft : icons.chevronRight)}
    </button>`;
  }

  #renderWeekdays(week: Day[]): unknown {
    const names = this.#names.value;
    const headings = names.headings(week);
    return html`<thead>
      <tr>
        ${week.map(
          (day, column) =>
            html`<th part="weekday" scope="col" aria-label=${names.write(day, 'fullWeekday')}>
              ${headings[column]}
            </th>`,
        )}
      </tr>
    </thead>`;
  }

  #renderCell(day: Day, cursor: Day): unknown {
    const view = this.#view;
    const names = this.#names.value;
    const { value } = this.#host;
    const holds = (other: Day): boolean => view.cellOf(other) === view.cellOf(day);
    const exists = day >= FIRST_DAY && day <= LAST_DAY;
    const states = {
      selected: value !== '' && holds(fromIso(value)),
      current: holds(today()),
      disabled: !this.#canChoose(day),
      outside: pageOf(day, view) !== pageOf(cursor, view),
    };
    const parts = Object.entries(states).flatMap(([name, isOn]) => (isOn ? name : []));
    return html`<td
      part=${['cell', view.part, ...parts].join(' ')}
      role="gridcell"
      tabindex=${this.#options.isDisabled() ? nothing : holds(cursor) ? 0 : -1}
      aria-label=${exists ? view.name(day, names) : nothing}
      aria-selected=${states.selected}
      aria-required=${(this.#host.required && holds(cursor)) || nothing}
      aria-current=${states.current ? 'date' : nothing}
      aria-disabled=${states.disabled || nothing}
      @click=${() => this.#choose(day)}
    >
      ${exists ? view.text(day, names) : nothing}
    </td>`;
  }

  #isWithinLimits(day: Day): boolean {
    return this.#view.cellOf(this.#options.rules.clamp(day)) === this.#view.cellOf(day);
  }

  #canChoose(day: Day): boolean {
    if (this.#options.isDisabled() || !this.#isWithinLimits(day)) return false;
    return this.#view !== dayView || !this.#options.rules.isDisabled(day);
  }

  #choose(day: Day): void {
    const { closer } = this.#view;
    if (this.#canChoose(day)) {
      this.#enter(day, closer);
      if (!closer) this.#options.pick(toIso(day));
    } else if (!this.#options.isDisabled()) {
      // A click has put focus on this cell, and the keys must go on from where focus is.
      const isOnPage = pageOf(day, this.#view) === pageOf(this.#cursor, this.#view);
      this.#enter(isOnPage && this.#isWithinLimits(day) ? day : this.#cursor);
    }
  }

  #show(day: Day, view = this.#view): void {
    const before = this.#view.title(this.#cursor, this.#names.value);
    this.#reached = this.#options.rules.clamp(day);
    this.#view = view;
    const title = view.title(this.#cursor, this.#names.value);
    if (title !== before) this.#announcer.say(title);
    this.#host.requestUpdate();
  }

  /** Shows a day and focuses it. */
  #enter(day: Day, view = this.#view): void {
    // The cell that has focus may be about to go, which would count as leaving the control.
    if (view !== this.#view)
      this.#host.shadowRoot!.querySelector<HTMLElement>('[part=heading]')!.focus();
    this.#show(day, view);
    this.#host.performUpdate();
    this.activeCell?.focus();
  }

  #targetOf({ key, shiftKey }: KeyboardEvent): Day | undefined {
    const view = this.#view;
    const forward = this.#host.matches(':dir(rtl)') ? -1 : 1;
    const column = this.#place % view.columns;
    const cells = {
      ArrowLeft: -forward,
      ArrowRight: forward,
      ArrowUp: -view.columns,
      ArrowDown: view.columns,
      Home: -column,
      End: view.columns - 1 - column,
    }[key];
    if (cells !== undefined) return view.move(this.#cursor, cells);
    const pages = { PageUp: -1, PageDown: 1 }[key];
    return pages && turn(this.#cursor, view, shiftKey ? pages * view.leap : pages);
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    if (hasModifier(event) || event.defaultPrevented) return;
    const target = this.#targetOf(event);
    if (target !== undefined) this.#enter(target);
    else if (key === 'Escape' && this.#view !== dayView) this.#enter(this.#cursor, dayView);
    else if (key !== 'Enter' && key !== ' ') return;
    // A key that is held down would choose a year, a month and a day.
    else if (!event.repeat) this.#choose(this.#cursor);
    event.preventDefault();
  };
}
