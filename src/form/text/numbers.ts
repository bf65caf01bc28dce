import { toLocale } from '../messages/messages.js';
import { remember } from '../remember.js';

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Turns the digits of any script into ASCII ones, and drops what only affects the look. */
export function plainDigits(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return (
    text
      // Only full-width forms and spaces: NFKC on everything would make 52 of 5².
      .replace(/[\uff01-\uff70\p{Zs}]/gu, (char) => char.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace(/[\u2010-\u2013\u2212]/g, '-')
      // What a Japanese input method writes for these keys.
      .replace(/[ー。、・]/g, (mark) => '-.,/'['ー。、・'.indexOf(mark)]!)
      .replace(/\p{Nd}/gu, (digit) => {
        // Unicode gives every script's digits in runs of ten, from zero.
        const code = digit.codePointAt(0)!;
        let distance = 0;
        while (isDigit(code - distance - 1)) distance++;
        return String(distance % 10);
      })
      .trim()
  );
}

/** A finite number, or text that spells one the way HTML does. Anything else is NaN. */
export function toNumber(value: unknown): number {
  const text = typeof value === 'string' ? plainDigits(value) : '';
  const number =
    typeof value === 'number'
      ? value
      : /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)
        ? +text
        : NaN;
  return Number.isFinite(number) ? number : NaN;
}

/** The thousands separator and the decimal one. An unknown language must not mean the machine's. */
const separatorsOf = /* @__PURE__ */ remember((locale: string | undefined): string[] =>
  (11111.5).toLocaleString([toLocale(locale), 'en']).match(/\P{Nd}/gu)!,
);

export function decimalSeparator(locale: string | undefined): '.' | ',' {
  return separatorsOf(locale).at(-1) === ',' ? ',' : '.';
}

/** Thousands separators count only where they belong: all alike, and in threes or India's twos. */
const LOCAL_WHOLE = /^[1-9]\d{0,2}([.,٬'’ ])(\d{3}\1)*\d{3}$|^[1-9]\d?([.,٬'’ ])(\d\d\3)+\d{3}$/;

function readLocal(text: string, locale: string | undefined): number {
  const decimal = decimalSeparator(locale);
  // A mark that the language has no use for could mean either, as the dot of a French 1.234 can.
  const lone = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1];
  if (lone && lone !== decimal && !(locale && lone === separatorsOf(locale)[0])) return NaN;

  const [whole = '', ...fractions] = text.split(decimal === ',' ? /[,٫]/ : /[.٫]/);
  const isGrouped = LOCAL_WHOLE.test(whole.replace(/^[-+]/, ''));
  return toNumber([isGrouped ? whole.replace(/[^-\d]/g, '') : whole, ...fractions].join('.'));
}

/**
 * Reads a number written the local way, or the canonical way that controls send. German `1.234`
 * can be either, which `prefer` decides. Text that is neither is NaN: nothing is skipped or guessed.
 */
export function parseNumber(
  text: string,
  locale?: string,
  prefer: 'local' | 'canonical' = 'local',
): number {
  text = plainDigits(text);
  let number = toNumber(text);
  if (Number.isNaN(number) || (prefer === 'local' && text.includes('.')))
    number = readLocal(text, locale);
  return significantDigits(text) === significantDigits(`${number}`) ? number : NaN;
}

/** A double keeps about sixteen of them, and a number that loses one is not what was entered. */
function significantDigits(text: string): string | undefined {
  return /[1-9](\d*[1-9])?/.exec(text.replace(/e.*|\D/gi, ''))?.[0];
}
