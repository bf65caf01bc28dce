/** A finite number, or text that spells one the way HTML does. Anything else is NaN. */
export function toNumber(value: unknown): number {
  const isSpelt =
    typeof value === 'string' && /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(value.trim());
  const number = isSpelt || typeof value === 'number' ? Number(value) : NaN;
  return Number.isFinite(number) ? number : NaN;
}
