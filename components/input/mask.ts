import { parseNumber } from '../../src/form/index.js';
import type { Edit, Tidied } from '../shared/text/edits.js';

/** A place for one character, or a literal. */
type Token = RegExp | string;

const significant = /[\p{L}\p{N}]/u;
const places: Record<string, RegExp> = { '#': /^\d$/, a: /^\p{L}$/u, A: /^\p{Lu}$/u, '*': /^.$/u };

/** What goes before a number that is dialled within its country, where that is not 0. */
const trunkPrefixes: Record<string, string> = { 1: '', 7: '8', 39: '' };

/** A pattern such as `(###) ###-####`, into whose places typed characters fall. */
export class Mask {
  /** The pattern as an error message shows it. */
  readonly format: string;

  readonly #tokens: Token[];
  readonly #purpose: string;
  /** The separators that may stand where the pattern has none. */
  readonly #spacing: RegExp;

  /** `purpose` has the words that say what the field is for: its type, name and `autocomplete`. */
  constructor(source: string, purpose: string) {
    // With `#` for a digit, as in `+49 ####`, digits can stand for themselves.
    const hasHash = source.includes('#');
    const marks = (source.match(/\\?./gsu) ?? []).map((mark) =>
      !hasHash && /^[09]$/.test(mark) ? '#' : mark,
    );
    const literal = (mark: string): string => mark.replace(/^\\(?=.)/, '');
    this.#tokens = marks.map((mark) => places[mark] ?? literal(mark));
    this.format = marks.map((mark) => ({ a: 'A', '*': 'X' })[mark] ?? literal(mark)).join('');
    this.#purpose = purpose;
    // A long number is grouped only to be read. In a date, a time or a sum, groups have meanings.
    const isLong = marks.filter((mark) => places[mark]).length > 8 && !source.includes(':');
    this.#spacing = isLong ? /^[\s()./-]*$/ : /[.,:/-]/.test(source) ? /^$/ : /^[\s-]*$/;
  }

  /** Whether, as a phone number's pattern, it neither has a country code nor implies one. */
  get isNational(): boolean {
    return !this.#countryCode && !/\+|^[#1-9][^#]|^#+$/.test(this.format);
  }

  /** `undefined` if a character that carries meaning would be lost or moved. */
  apply(text: string): string | undefined {
    const plain = this.#toPlain(text);
    // Where the places hold the country code, the plus before it says nothing more.
    const isPlusSpare = !this.isNational && !this.#countryCode && !this.format.includes('+');
    const fitted = this.#fit(isPlusSpare ? plain.replace(/^\+(?=\d)/, '') : plain);
    if (fitted !== undefined) return fitted;
    const shortened = this.#fit('', [...this.#essenceOf(plain)]);
    return shortened && this.#isFull(shortened) ? shortened : undefined;
  }

  isComplete(text: string): boolean {
    return this.apply(text) === text && this.#isFull(text);
  }

  /** Whether a letter key is a slip, since only a digit can follow `text`. */
  awaitsDigit(text: string): boolean {
    return !/\p{L}/u.test(this.format) && this.apply(text) === text && !this.#isFull(text);
  }

  /** Formats the text after an edit. What does not fit is left as it came. */
  tidy({ before, head, inserted, tail, inputType }: Edit): Tidied | undefined {
    const lead = this.#toPlain(head + inserted);
    // What was formatted behind the caret moves along without its literals.
    const kept = [...before].length - [...tail].length;
    const moving = [...tail].filter((_, at) => typeof this.#tokens[kept + at] !== 'string');
    const moved = tail && this.apply(before) === before ? this.#fit(lead, moving) : undefined;
    const text = moved ?? this.apply(head + inserted + tail);
    if (text === undefined) return;
    // A deleted literal came back, so the caret steps over it.
    if (inputType === 'deleteContentForward' && text === before) return [text, head.length + 1];
    return [text, (tail ? this.#fit(lead)?.length : undefined) ?? text.length - tail.length];
  }

  /** The one that it begins with, or 1 for a phone number in the North American groups. */
  get #countryCode(): string {
    const isPhone = /\btel|phone|mobile/i.test(this.#purpose);
    if (isPhone && /^(1\W?)?\(?###[^#]*###[^#]?####$/.test(this.format)) return '1';
    return /^\(?\+(\d+)/.exec(this.format)?.[1] ?? '';
  }

  #isFull(text: string): boolean {
    return [...text].length > this.#tokens.findLastIndex((token) => typeof token !== 'string');
  }

  /** ASCII for the digits of any script and for full-width forms. */
  #toPlain(text: string): string {
    return (
      text
        .replace(/\p{Cf}/gu, '')
        // Superscripts are left, or 5² would be 52.
        .replace(/\P{No}/gu, (char) => (this.format.includes(char) ? char : char.normalize('NFKC')))
        .normalize()
        .replace(/\p{Nd}/gu, (digit) => String(parseNumber(digit)))
        // A Japanese input method writes its long vowel mark for the hyphen key.
        .replace(/(?<=\d)ー|[\p{Pd}\u2212]/gu, (dash) => (this.format.includes(dash) ? dash : '-'))
        .trimStart()
    );
  }

  /** Fills the places from `text`, and then from `moving`. A literal shows once typed or passed. */
  #fit(text: string, moving: string[] = []): string | undefined {
    const chars = [...text];
    // A 1 that stands apart may be a country code, and a lone dot a decimal point.
    const spacing = /^\W*1\b|^[^.]*\.[^.]*$/.test(text) ? /^$/ : this.#spacing;
    let result = '';
    let passed = '';
    let isAfterLiteral = false;
    let isRegrouped = false;
    for (const token of this.#tokens) {
      if (typeof token === 'string') {
        // A digit after a literal that was not typed is meant for the first place.
        const isTyped = chars[0] === token && !(passed && significant.test(token));
        const isCountryCode = !passed && /^\+\d+$/.test(result + token);
        if (isCountryCode && !isTyped && chars.length) return;
        passed += token;
        isAfterLiteral = true;
        if (!isTyped) continue;
        chars.shift();
      } else {
        let gap = '';
        while (chars.length && !significant.test(chars[0]!)) gap += chars.shift();
        // Ahead of the first digit, a mark may be a sign.
        const isFirst = !significant.test(result);
        if (!(isFirst ? /^[\s(]*$/ : isAfterLiteral ? /^[\s\p{P}]*$/u : spacing).test(gap)) return;
        isRegrouped ||= !!gap && !isFirst && !isAfterLiteral;
        isAfterLiteral = false;
        const char = chars.shift() ?? moving.shift();
        if (char === undefined) break;
        const fitting = [char, char.toUpperCase()].find((form) => token.test(form));
        if (!fitting) return;
        passed += fitting;
      }
      result += passed;
      passed = '';
    }
    const isLeftOver = moving.length > 0 || /[^\s)]/.test(chars.join(''));
    // Text in other groups is taken only once it is whole, since its next character may tell more.
    return isLeftOver || (isRegrouped && !this.#isFull(result)) ? undefined : result;
  }

  /**
   * The digits for the places, out of the longer forms that people and autofill give: a phone
   * number with the country code that the pattern implies, or an expiry date with its century.
   */
  #essenceOf(text: string): string {
    const { format } = this;
    if (/exp/i.test(this.#purpose) && /^##(\W*##)?$/.test(format)) {
      const [, month, year = ''] = /^(?:(\d\d?)\W+)?20(\d\d)$/.exec(text) ?? [];
      return (month?.padStart(2, '0') ?? '') + year;
    }
    const code = this.#countryCode;
    if (!code) return '';
    const trunk = trunkPrefixes[code] ?? '0';
    const international = `\\W*(?:00)?${code}${trunk === '0' ? '\\W*0?' : ''}`;
    const number = new RegExp(`^(?:${international}|\\(?${trunk || '$'})([\\d\\s()./-]+)$`);
    return number.exec(text)?.[1]!.replace(/\D/g, '') ?? '';
  }
}
