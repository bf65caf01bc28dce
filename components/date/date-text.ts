import { parseDate } from '../../src/form/index.js';

type Fields = Record<'year' | 'month' | 'day', string>;

/** Writes days in figures for one locale, in a form that `parseDate` reads back. */
export class DateText {
  readonly #locale: string;
  readonly #order: (keyof Fields)[];
  readonly #separator: string;
  readonly #ending: string;
  readonly #digits: Intl.NumberFormat;

  constructor(locale: string) {
    const parts = new Intl.DateTimeFormat([locale, 'en'], { calendar: 'gregory' }).formatToParts(0);
    const order = parts.map(({ type }) => type).filter((type) => /^(year|month|day)$/.test(type));
    const literals = parts.filter(({ type }) => type === 'literal').map(({ value }) => value);
    this.#locale = locale;
    // Kyrgyz puts the day between the year and the month, which would be read as ISO.
    this.#order = order[0] === 'year' ? ['year', 'month', 'day'] : (order as (keyof Fields)[]);
    // Arabic's unseen direction marks are left out, since each would take a Backspace.
    this.#separator = /[-./] ?/.exec(literals[0] ?? '')?.[0] ?? '/';
    this.#ending = literals[2] === '.' ? '.' : '';
    this.#digits = new Intl.NumberFormat([locale, 'en']);
  }

  /**
   * The format, from a word for each field. Figures run left to right in any script, so words that
   * do not are held in that order, for each to stand where its figures will.
   */
  pattern(words: Fields): string {
    if (!/[\p{sc=Arabic}\p{sc=Hebrew}]/u.test(words.day)) return this.#arrange(words);
    return `\u2066${this.#arrange(words, `\u200e${this.#separator}`)}\u2069`;
  }

  write(iso: string): string {
    const local = iso.replace(/\d/g, (digit) => this.#digits.format(Number(digit)));
    const [year = '', month = '', day = ''] = local.split('-');
    const text = this.#arrange({ year, month, day });
    // In Thai, for one, a far year could be taken for one of the local calendar.
    return this.read(text) === iso ? text : iso;
  }

  /** An ISO date, `''` for blank text, or `undefined` for text that is no day. */
  read(text: string): string | undefined {
    // `parseDate` takes any ISO date, but a person who types 1403-12-24 means a Persian one.
    const mayBeOtherEra = /^\s*(1[34]|2[4-6]|5[6-8])\d\d-/.test(text);
    return text.trim() && parseDate(mayBeOtherEra ? text.replace('-', '/') : text, this.#locale);
  }

  #arrange(fields: Fields, separator = this.#separator): string {
    return this.#order.map((name) => fields[name]).join(separator) + this.#ending;
  }
}
