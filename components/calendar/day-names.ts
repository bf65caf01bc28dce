import { toDate, weekdays, type Day } from './days.js';

const styles = {
  day: { day: 'numeric' },
  fullDay: { dateStyle: 'full' },
  month: { month: 'short' },
  fullMonth: { month: 'long', year: 'numeric' },
  year: { year: 'numeric' },
  narrowWeekday: { weekday: 'narrow' },
  weekday: { weekday: 'short' },
  fullWeekday: { weekday: 'long' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type DayStyle = keyof typeof styles;

interface WeekInfo {
  firstDay: number;
}

type LocaleWithWeeks = Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };

/** For Firefox, which has no week info: the regions that do not start on Monday. */
const startsOnSaturday = /AF|BH|DJ|DZ|EG|IQ|IR|JO|KW|LY|OM|QA|SD|SY/;
const startsOnSunday =
  /AG|AS|BD|BR|BS|BT|BW|BZ|CA|CO|DM|DO|ET|GT|GU|HK|HN|ID|IL|IN|JM|JP|KE|KH|KR|LA|MH|MM|MO|MT|MX|MZ|NI|NP|PA|PE|PH|PK|PR|PT|PY|SA|SG|SV|TH|TT|TW|US|VE|VI|WS|YE|ZA|ZW/;

function firstWeekdayOf(tag: string): number {
  const locale: LocaleWithWeeks = new Intl.Locale(tag);
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (info) return info.firstDay % weekdays.length;
  const { region = '' } = locale.maximize();
  return startsOnSunday.test(region) ? 0 : startsOnSaturday.test(region) ? 6 : 1;
}

/** How one locale writes the days of the Gregorian calendar, whichever calendar is its own. */
export class DayNames {
  /** 0 for Sunday. */
  readonly firstWeekday: number;
  readonly #locale: string;
  readonly #formats: Partial<Record<DayStyle, Intl.DateTimeFormat>> = {};

  constructor(locale: string) {
    this.#locale = locale;
    this.firstWeekday = firstWeekdayOf(locale);
  }

  write(day: Day, style: DayStyle): string {
    return this.#format(style).format(toDate(day));
  }

  /** A number without the unit or era that some languages add, which a cell has no room for. */
  number(day: Day, type: 'day' | 'year'): string {
    const parts = this.#format(type).formatToParts(toDate(day));
    return parts.find((part) => part.type === type)!.value;
  }

  /** The headings of a week's columns. Some languages' short names are whole words. */
  headings(week: Day[]): string[] {
    const short = week.map((day) => this.write(day, 'weekday'));
    const fits = short.every(({ length }) => length <= 4);
    return fits ? short : week.map((day) => this.write(day, 'narrowWeekday'));
  }

  #format(style: DayStyle): Intl.DateTimeFormat {
    return (this.#formats[style] ??= new Intl.DateTimeFormat([this.#locale, 'en'], {
      ...styles[style],
      calendar: 'gregory',
      timeZone: 'UTC',
    }));
  }
}
