import { toLocale } from './messages.js';

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Turns the digits of any script into ASCII ones, and drops what only affects the look. */
export function plainDigits(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return (
    text
      // Only full-width forms and spaces: NFKC on everything would make 52 of 5².
      .replace(/[\uff01-\uff5e\p{Zs}]/gu, (char) => char.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace(/[\u2010-\u2013\u2212]/g, '-')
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

export function decimalSeparator(locale: string | undefined): '.' | ',' {
  return (0.5).toLocaleString(toLocale(locale)).includes(',') ? ',' : '.';
}

/** Thousands separators count only where they belong: in threes, or India's twos. */
function readLocal(text: string, locale: string | undefined): number {
  const decimal = decimalSeparator(locale);
  const [whole = '', fraction, ...rest] = text.split(decimal === '.' ? /[.٫]/ : /[,٫]/);
  const groups = whole.replace(/^[-+]/, '').split(/[.,٬'’ ]/);
  const isGrouped = /^[1-9]\d{0,2}((,\d{3})+|(,\d\d)+,\d{3})$/.test(groups.join());
  if (rest.length || (groups.length > 1 && !isGrouped)) return NaN;
  return toNumber(
    (whole[0] === '-' ? '-' : '') +
      groups.join('') +
      (fraction === undefined ? '' : `.${fraction}`),
  );
}

/**
 * Reads a number written the local way, or the canonical way that controls send. German `1.234`
 * can be either, which `prefer` decides. Text that is neither is NaN: nothing is skipped or guessed.
 */
export function parseNumber(
  text: string,
  locale: string | undefined,
  prefer: 'local' | 'canonical' = 'local',
): number {
  text = plainDigits(text);
  const canonical = toNumber(text);
  const isClear = !Number.isNaN(canonical) && (prefer === 'canonical' || !text.includes('.'));
  const local = isClear || /^[-+]{2}/.test(text) ? NaN : readLocal(text, locale);
  const number = Number.isNaN(local) ? canonical : local;
  // A double would round a longer whole number to another one.
  return Math.abs(number) > Number.MAX_SAFE_INTEGER && !/e/i.test(text) && !isExact(text, number)
    ? NaN
    : number;
}

function isExact(text: string, number: number): boolean {
  return text.replace(/\D/g, '') === String(Math.abs(number));
}
