/** One value or several, as text, without blanks or repeats. `null` and `undefined` are none. */
export function toValueList(value: unknown, host: Element): string[] {
  const items = value instanceof Set ? [...value] : [value].flat();
  if (items.some((item) => typeof item === 'object' && item !== null))
    throw new TypeError(`<${host.localName}> takes text or numbers as values, but got an object.`);
  return [...new Set(items.map((item) => String(item ?? '')).filter(Boolean))];
}

export function isSameList(one: readonly string[], other: readonly string[]): boolean {
  return one.length === other.length && one.every((item, at) => item === other[at]);
}
