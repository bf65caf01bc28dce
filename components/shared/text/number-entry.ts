import { parseNumber } from '../../../src/form/index.js';
import { sanitize } from './constraints.js';
import type { Edit, Tidied } from './edits.js';

/** A number as the text that is sent: as typed if HTML allows that, so that `1.50` stays `1.50`. */
export function readNumber(text: string, locale: string | undefined): string | undefined {
  if (!text.trim()) return '';
  const number = parseNumber(text, locale);
  if (Number.isNaN(number)) return undefined;
  return Number(text) === number && sanitize('number', text) ? text : String(number);
}

export function decimalMark(locale: string | undefined): string {
  return parseNumber('0,5', locale) === 0.5 ? ',' : '.';
}

/**
 * Keeps an edit from giving the separators around it another meaning: in German, Backspace after
 * `1.234` would turn a thousands separator into a decimal point. `read` gives a text's value.
 */
export function tidyNumber(
  { before, head, inserted, tail, data, continuesTyping }: Edit,
  read: (text: string) => string | undefined,
  locale: string | undefined,
): Tidied | undefined {
  // The browser joins pasted lines with spaces, which would pass for thousands separators.
  const lines = data.trim().split(/\s*[\r\n]\s*/);
  if (lines.length > 1) inserted = lines.join('; ');
  const valueOf = (...parts: string[]): number => Number(read(parts.join('')) || NaN);

  const decimal = decimalMark(locale);
  const value = continuesTyping ? NaN : valueOf(before);
  for (const mark of new Set(before.match(/(?<=\p{Nd})[\p{P}\s](?=\p{Nd})/gu))) {
    if (Number.isNaN(value) || inserted.includes(mark)) continue;
    const isDecimal = valueOf(before.replaceAll(mark, decimal)) === value;
    const [newHead = '', newTail = ''] = [head, tail].map((part) =>
      part.replaceAll(mark, isDecimal ? decimal : ''),
    );
    // A dot that still reads as the decimal point stays as it was typed.
    if (!isDecimal || valueOf(newHead, inserted, newTail) !== valueOf(head, inserted, tail))
      [head, tail] = [newHead, newTail];
  }
  return [head + inserted + tail, head.length + inserted.length];
}

/** A native number input with these limits and this value, to do the arithmetic of steps. */
export function numberProbe(
  read: (attribute: string) => string | null,
  value: string,
): HTMLInputElement {
  const probe = document.createElement('input');
  probe.type = 'number';
  for (const name of ['min', 'max', 'step', 'value']) {
    const setting = read(name);
    if (setting !== null) probe.setAttribute(name, setting);
  }
  probe.value = value;
  return probe;
}

/** The value after so many presses of an arrow key. Without a step to keep to, each adds `free`. */
export function stepped(probe: HTMLInputElement, steps: number, free = 1): string {
  if (probe.step.toLowerCase() !== 'any') {
    probe.stepUp(steps);
    return probe.value;
  }
  // Rounding to the decimals that the value has takes away what binary fractions add.
  const [digits = '', exponent] = Number(probe.value).toExponential().split('e');
  const decimals = Math.min(Math.max(digits.replace(/^-?\d\.?/, '').length - +exponent!, 2), 100);
  const sum = Number((Number(probe.value) + steps * free).toFixed(decimals));
  return String(
    Math.min(Math.max(sum, Number(probe.min || -Infinity)), Number(probe.max || Infinity)),
  );
}

/** Makes a text input a spin button. A native number input drops a comma, and 1,5 becomes 15. */
export function showAsSpinButton(
  control: HTMLInputElement,
  read: (attribute: string) => string | null,
  value: string,
): void {
  const min = sanitize('number', read('min') ?? '');
  // The decimal keypad of iOS has no minus.
  const lacksMinus = CSS.supports('-webkit-touch-callout', 'none') && !(min && Number(min) >= 0);
  Object.assign(control, {
    role: 'spinbutton',
    inputMode: read('inputmode') ?? (lacksMinus ? 'text' : 'decimal'),
    ariaValueMin: min || null,
    ariaValueMax: sanitize('number', read('max') ?? '') || null,
    ariaValueNow: value || null,
    ariaValueText: control.value === value ? null : control.value,
  });
  control.removeAttribute('maxlength');
}

export const keySteps: Record<string, number | undefined> = { ArrowUp: 1, ArrowDown: -1 };
