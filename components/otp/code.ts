import { parseNumber } from '../../src/form/index.js';

/** ASCII for the digits of any script and for full-width forms, with one kind of space and dash. */
function toPlain(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e\p{Zs}]/gu, (character) => character.normalize('NFKC'))
    .replace(/[\p{Pd}\u2212]/gu, '-')
    .replace(/\p{Nd}/gu, (digit) => String(parseNumber(digit)));
}

/**
 * What may be a code within a message, the likeliest first: digits that stand alone, and then
 * groups. A run takes in what is joined to it, so that no part of a date or a price passes for one.
 */
const digitRuns = [
  /(?<!\d[-.,:/ ]?)\d+(?![-.,:/ ]?\d)/g,
  /\d+(?:[-.,:/]\d+)*/g,
  /\d+(?:[- ]\d+)*/g,
];
/** A word is told from a code by having neither a digit nor only capitals. */
const mixedRuns = [
  /\b(?=[a-z-]*\d)[a-z\d]+(?:-[a-z\d]+)*/gi,
  /\b[A-Z\d]+(?:-[A-Z\d]+)*\b/g,
  /\b[A-Z\d]+(?: [A-Z\d]+)*\b/g,
];

/** The last line of an origin-bound SMS, as in `@example.com #123456`. */
const originBound = /(?:^|\s)@\S+ #(\w+)/;

/** Reads codes of one length and alphabet. */
export class CodeFormat {
  readonly #length: number;
  readonly #hasLetters: boolean;

  constructor(length: number, hasLetters: boolean) {
    this.#length = length;
    this.#hasLetters = hasLetters;
  }

  /** The code, or the piece of one, that typed or pasted text holds. Empty if there is none. */
  find(text: string): string {
    const plain = toPlain(text).trim();
    const runs = (this.#hasLetters ? mixedRuns : digitRuns).flatMap(
      (run) => plain.match(run) ?? [],
    );
    const whole = [plain, originBound.exec(plain)?.[1] ?? '', ...runs]
      .map((run) => this.#join(run))
      .find((code) => code.length === this.#length);
    if (whole) return whole;
    const piece = this.#join(plain);
    // The start of a longer run would pass for a whole code.
    return piece.length > this.#length ? '' : piece;
  }

  /** The code in `text`, or else those of its characters that fit. */
  clean(text: string): string {
    const fitting = toPlain(text).replace(this.#hasLetters ? /[^a-z\d]/gi : /\D/g, '');
    return this.find(text) || fitting.slice(0, this.#length).toUpperCase();
  }

  /** Takes out spaces and dashes. Empty if anything else is foreign to a code. */
  #join(run: string): string {
    const joined = run.replace(/[\s-]/g, '');
    return (this.#hasLetters ? /^[a-z\d]*$/i : /^\d*$/).test(joined) ? joined.toUpperCase() : '';
  }
}
