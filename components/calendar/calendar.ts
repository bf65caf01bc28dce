import { FormControl, LabelController } from '../../src/form-associated/index.js';
import { required, type FieldType, type Validator } from '../../src/form/index.js';
import { html, type CSSResultGroup, type PropertyDeclarations } from '../../src/index.js';
import { blankView } from '../shared/blank.js';
import { theme } from '../shared/styles/theme.js';
import { CalendarGrid } from './calendar-grid.js';
import { DayRules, dayProperties } from './day-rules.js';
import { toIsoOrBlank, type Weekday } from './days.js';
import { gridStyles } from './grid-styles.js';
import { styles } from './styles.js';

/**
 * @summary A month on the page to choose one day from. The value is an ISO date.
 * @tag x-calendar
 * @typedValue {string}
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
 */
export class XCalendar extends FormControl {
  static override styles: CSSResultGroup = [FormControl.styles, theme, gridStyles, styles];
  static override properties: PropertyDeclarations = dayProperties;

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

  readonly #labels = new LabelController(this);
  readonly #rules: DayRules = new DayRules(this, this.#labels);
  readonly #grid: CalendarGrid = new CalendarGrid(this, {
    labels: this.#labels,
    rules: this.#rules,
    isDisabled: () => this.isDisabled,
    pick: (day) => day === this.value || this.commit(day),
  });

  /** Always `calendar`. A form library converts the value only of an element that has a type. */
  get type(): 'calendar' {
    return 'calendar';
  }

  protected override get fieldType(): FieldType {
    return 'date';
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.#grid.activeCell;
  }

  protected override get constraints(): Validator[] {
    const presence = this.required ? [required(this.message('requiredDate'))] : [];
    return [...presence, ...this.#rules.constraints];
  }

  protected override toValue(value: unknown): string {
    return toIsoOrBlank(String(value ?? ''));
  }

  protected override resetValue(): void {
    super.resetValue();
    this.#grid.rewind();
  }

  protected override renderControl(): unknown {
    return html`<div
      id="control"
      part="control"
      class="calendar"
      role="group"
      aria-disabled=${this.isDisabled}
    >
      ${this.#grid.render()}${blankView}
    </div>`;
  }
}
