import { parseNumber } from '../../../src/form/index.js';
import { sanitize } from './constraints.js';

/** A number as the text that is sent: as typed if HTML allows that, so that `1.50` stays `1.50`. */
export function readNumber(text: string, locale: string | undefined): string | undefined {
  if (!text.trim()) return '';
  const number = parseNumber(text, locale);
  if (Number.isNaN(number)) return undefined;
  return Number(text) === number && sanitize('number', text) ? text : String(number);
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
  // Fifteen digits round away what binary fractions add.
  const sum = Number((Number(probe.value) + steps * free).toPrecision(15));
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
