import type { LabelController } from '../../src/form-associated/index.js';
import { max, min, type Validator } from '../../src/form/index.js';
import { computed, type PropertyDeclarations } from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import {
  FIRST_DAY,
  LAST_DAY,
  fromIso,
  isIso,
  toIso,
  today,
  weekdayOf,
  weekdays,
  type Day,
  type Weekday,
} from './days.js';

/** What `<x-calendar>` and `<x-date>` are both told. */
export interface DaySettings {
  readonly localName: string;
  min: string;
  max: string;
  disabledDays: string;
  isDayDisabled: ((day: string) => boolean) | undefined;
  firstWeekday: Weekday | '';
}

export const dayProperties: PropertyDeclarations = {
  min: reflectedText,
  max: reflectedText,
  disabledDays: { ...reflectedText, attribute: 'disabled-days' },
  isDayDisabled: { attribute: false },
  firstWeekday: { ...reflectedText, attribute: 'first-weekday' },
};

type DayTest = (day: Day) => boolean;

/** Reads a host's settings, and says which days can be chosen. All reads are reactive. */
export class DayRules {
  readonly #host: DaySettings;
  readonly #labels: LabelController;
  readonly #min = computed(() => this.#readLimit('min'));
  readonly #max = computed(() => this.#readLimit('max'));
  readonly #disabled = computed(() =>
    (this.#host.disabledDays.match(/[^\s,]+/g) ?? []).flatMap(
      (entry) => this.#readDays(entry) ?? [],
    ),
  );
  readonly #firstWeekday = computed(() => {
    const { firstWeekday } = this.#host;
    const index = weekdays.indexOf(firstWeekday.toLowerCase() as Weekday);
    if (firstWeekday && index < 0) this.#report('first-weekday', firstWeekday, '"mon" or "sun"');
    return index < 0 ? undefined : index;
  });

  constructor(host: DaySettings, labels: LabelController) {
    this.#host = host;
    this.#labels = labels;
  }

  get min(): Day {
    return this.#min.value?.() ?? FIRST_DAY;
  }

  get max(): Day {
    return this.#max.value?.() ?? LAST_DAY;
  }

  /** 0 for Sunday, or `undefined` to leave it to the locale. */
  get firstWeekday(): number | undefined {
    return this.#firstWeekday.value;
  }

  get constraints(): Validator[] {
    return [
      min(toIso(this.min)),
      max(toIso(this.max)),
      (value: string) =>
        value && this.isDisabled(fromIso(value)) ? this.#labels.get('dayUnavailable') : null,
    ];
  }

  /** The nearest day within the limits. */
  clamp(day: Day): Day {
    return Math.max(this.min, Math.min(day, this.max));
  }

  isDisabled(day: Day): boolean {
    return (
      this.#disabled.value.some((test) => test(day)) ||
      Boolean(this.#host.isDayDisabled?.(toIso(day)))
    );
  }

  /** A function, since today does not stay the same. */
  #readLimit(name: 'min' | 'max'): (() => Day) | undefined {
    const text = this.#host[name].trim();
    if (text === 'today') return today;
    if (isIso(text)) return () => fromIso(text);
    if (text) this.#report(name, text, '"2025-03-01" or "today"');
  }

  #readDays(entry: string): DayTest | undefined {
    const weekday = weekdays.indexOf(entry.toLowerCase() as Weekday);
    if (weekday >= 0) return (day) => weekdayOf(day) === weekday;
    const [first = '', last = first, ...rest] = entry.split('/');
    if (isIso(first) && isIso(last) && first <= last && !rest.length)
      return (day) => day >= fromIso(first) && day <= fromIso(last);
    this.#report('disabled-days', entry, '"sat", "2025-12-25" or "2025-08-04/2025-08-15"');
  }

  /** As natively, the field goes on working without a setting that it cannot read. */
  #report(attribute: string, text: string, examples: string): void {
    const problem = `<${this.#host.localName}> cannot read "${text}" in ${attribute}. Write it like ${examples}.`;
    globalThis.reportError?.(new TypeError(problem));
  }
}
