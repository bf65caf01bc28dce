import { LabelController } from '../../src/form-associated/index.js';
import type { FieldType, Validator } from '../../src/form/index.js';
import {
  computed,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { blankView } from '../shared/blank.js';
import { CalendarGrid } from '../calendar/calendar-grid.js';
import { DayRules, dayProperties } from '../calendar/day-rules.js';
import { toIsoOrBlank, type Weekday } from '../calendar/days.js';
import { gridStyles } from '../calendar/grid-styles.js';
import { popupStyles } from '../shared/overlay/anchoring.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';
import { keyOf } from '../shared/focus/modifiers.js';
import { Popup } from '../shared/overlay/popup.js';
import { TextField } from '../shared/text/text-field.js';
import { DateText } from './date-text.js';
import { styles } from './styles.js';

/**
 * @summary A day that is typed the local way or picked from a calendar. The value is an ISO date.
 * @tag x-date
 * @typedValue {string}
 * @csspart toggle - The button that opens the calendar.
 * @csspart dialog - The panel that holds the calendar.
 * @csspart header - The row of buttons above the grid.
 * @csspart heading - The button that names the month, and leads to the years.
 * @csspart previous - The button that turns back.
 * @csspart next - The button that turns forward.
 * @csspart grid - The grid.
 * @csspart weekday - The heading of a column of days.
 * @csspart cell - Any cell of the grid.
 * @csspart day - A cell that is a day.
 * @csspart month - A cell that is a month.
 * @csspart year - A cell that is a year.
 * @csspart selected - The cell that holds the value.
 * @csspart current - The cell that holds today.
 * @csspart disabled - A cell that cannot be chosen.
 * @csspart outside - A day of the month before or after.
 * @fires {Event} x-open - The calendar opens. Does not bubble.
 * @fires {Event} x-close - The calendar closes. Does not bubble.
 * @fires {Event} select - Text was selected.
 */
export class XDate extends TextField<HTMLInputElement> {
  static override styles: CSSResultGroup = [TextField.styles, popupStyles, gridStyles, styles];
  static override properties: PropertyDeclarations = {
    ...dayProperties,
    placeholder: reflectedText,
    autocomplete: reflectedText,
    open: reflectedFlag,
  };

  /** Shown while it is empty. By default, the local format. */
  declare placeholder: string;
  /** What the browser may fill in, such as `bday`. */
  declare autocomplete: string;
  /** The earliest day, as an ISO date or `today`. */
  declare min: string;
  /** The latest day, as an ISO date or `today`. */
  declare max: string;
  /** Weekdays, days and ranges that cannot be chosen, as in `sat sun 2025-12-24/2025-12-26`. */
  declare disabledDays: string;
  /** Is given an ISO date, and returns `true` if that day cannot be chosen. */
  declare isDayDisabled: ((day: string) => boolean) | undefined;
  /** The day that weeks start on, such as `mon`. By default, that of the nearest `lang`. */
  declare firstWeekday: Weekday | '';
  /** Whether the calendar is open. */
  declare open: boolean;

  protected readonly nativeTag = undefined;
  readonly #labels = new LabelController(this);
  readonly #text = computed(() => new DateText(this.#labels.locale));
  readonly #rules: DayRules = new DayRules(this, this.#labels);
  readonly #grid: CalendarGrid = new CalendarGrid(this, {
    labels: this.#labels,
    rules: this.#rules,
    isDisabled: () => this.isBarred,
    pick: (day) => {
      this.enter(day);
      this.hide();
    },
  });
  readonly #popup: Popup = new Popup(this, {
    anchor: () => this.control?.parentElement,
    toggled: (isOpen) => {
      this.open = isOpen;
      if (isOpen) this.#grid.activeCell?.focus();
      else this.#grid.rewind();
    },
  });
  #shownLocale: string | undefined;

  constructor() {
    super();
    this.submitOnEnter(() => {
      this.hide();
      this.announceChange();
    });
    this.intercept('keydown', (event) => {
      const isOpening = event.key === 'ArrowDown' && event.composedPath()[0] === this.control;
      if (!isOpening || event.isComposing || this.isBarred) return;
      return () => {
        if (event.defaultPrevented) return;
        event.preventDefault();
        this.show();
        this.#grid.activeCell?.focus();
      };
    });
  }

  /** Always `date`. */
  get type(): 'date' {
    return 'date';
  }

  /** Opens the calendar and moves focus into it, unless the field is disabled or read-only. */
  show(): void {
    if (this.isBarred) return;
    this.open = true;
    if (this.isConnected) this.performUpdate();
  }

  /** Closes the calendar. */
  hide(): void {
    this.open = false;
    this.#popup.hide();
  }

  /** `show()`, by the name that a native date input has for it. */
  showPicker(): void {
    this.show();
  }

  protected override get fieldType(): FieldType {
    return 'date';
  }

  protected override get constraints(): Validator[] {
    const readable = this.readableAs('date', () => this.#badInputMessage);
    return [readable, ...super.constraints, ...this.#rules.constraints];
  }

  protected sanitize(text: string): string {
    return toIsoOrBlank(text);
  }

  protected override readText(text: string): string | undefined {
    return this.#text.value.read(text);
  }

  protected override writeText(value: string): string {
    return value && this.#text.value.write(value);
  }

  protected renderNative(): unknown {
    const name = this.#labels.get('chooseDate');
    // The button repeats the Down key for a pointer, so the field is one tab stop.
    // With no slot after it, Chromium takes Tab from the button back to the input.
    return html`<div class="box">
        <input
          id="control"
          part="control"
          role="combobox"
          name=${this.name || nothing}
          placeholder=${this.placeholder || this.#format}
          autocomplete=${this.autocomplete || 'off'}
          aria-haspopup="dialog"
          aria-controls="dialog"
          aria-expanded=${this.open}
          @change=${this.onNativeChange}
          @select=${this.onNativeSelect}
          @blur=${() => this.hasBadInput || this.showText()}
        />
        <button
          part="toggle"
          type="button"
          tabindex="-1"
          aria-label=${name}
          aria-haspopup="dialog"
          aria-expanded=${this.open}
          ?disabled=${this.isBarred}
          @click=${this.#onToggle}
        >
          ${icon(icons.calendar)}
        </button>
        <slot name="after-toggle" hidden></slot>
      </div>
      <div
        id="dialog"
        part="dialog"
        class="popup calendar"
        popover="manual"
        role="dialog"
        aria-label=${name}
        @mousedown=${keepFocusInside}
        @keydown=${this.#wrapTab}
      >
        ${this.open || this.#popup.isOpen ? this.#grid.render() : nothing}
      </div>
      ${blankView}`;
  }

  protected override update(changed: PropertyValues): void {
    const { locale } = this.#labels;
    const isNewLocale = this.hasUpdated && locale !== this.#shownLocale;
    this.#shownLocale = locale;
    super.update(changed);
    if (isNewLocale && !this.hasBadInput) this.showText();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.open || this.isBarred) this.hide();
    else this.#popup.show();
  }

  /** Such as `dd.mm.yyyy`. */
  get #format(): string {
    return this.#text.value.pattern({
      year: this.#labels.get('yearPlaceholder'),
      month: this.#labels.get('monthPlaceholder'),
      day: this.#labels.get('dayPlaceholder'),
    });
  }

  /** It gives the format, since the text now hides the placeholder. */
  get #badInputMessage(): string {
    const message = this.message('date');
    if (this.messages?.date) return message;
    return `${message} ${this.#labels.get('dateFormat', { format: this.#format })}`;
  }

  #onToggle({ pointerType, currentTarget }: PointerEvent): void {
    // Focus comes back to here. After a touch, the text field would bring up a keyboard.
    (pointerType === 'touch' ? (currentTarget as HTMLElement) : this).focus();
    if (this.open) this.hide();
    else this.show();
  }

  #wrapTab(event: KeyboardEvent): void {
    const ends = [this.#popup.panel!.querySelector('button'), this.#grid.activeCell];
    const [next, edge] = event.shiftKey ? ends.reverse() : ends;
    if (keyOf(event) !== 'Tab' || event.target !== edge) return;
    event.preventDefault();
    next?.focus();
  }
}

/** A press between the cells would hand focus to the text field. */
function keepFocusInside(event: Event): void {
  if (!(event.target as Element).closest('td, button')) event.preventDefault();
}
