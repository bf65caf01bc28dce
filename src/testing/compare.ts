const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** Writes a value out. Unlike JSON, it tells `undefined`, `NaN`, `-0`, dates and files apart. */
function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (value instanceof Node) return `<${value.nodeName.toLowerCase()}>`;
  if (value instanceof File) return `File ${show([value.name, value.type, value.size])}`;
  if (value instanceof Date) return `Date ${value.toJSON()}`;

  const entries = Object.entries(value).map(([key, entry]) => `${key}: ${show(entry)}`);
  const fields = `{ ${entries.sort().join(', ')} }`;
  if (isRecord(value)) return fields;
  // An instance may keep all that it holds in private fields.
  const content = Symbol.iterator in value ? [...(value as Iterable<unknown>)] : String(value);
  return `${value.constructor.name} ${show(content)} ${fields}`;
}

/** Describes the smallest parts in which the two differ. */
function mismatches(place: string, custom: unknown, native: unknown): string[] {
  if (show(custom) === show(native)) return [];
  let parts: string[] = [];
  if (Array.isArray(custom) && Array.isArray(native) && custom.length === native.length)
    parts = native.flatMap((item, index) => mismatches(`${place}[${index}]`, custom[index], item));
  else if (isRecord(custom) && isRecord(native))
    parts = Object.keys({ ...native, ...custom }).flatMap((key) =>
      mismatches(`${place}.${key}`, custom[key], native[key]),
    );
  if (parts.length) return parts;
  return [`  ${place}\n    native: ${show(native)}\n    custom: ${show(custom)}`];
}

/** Throws unless both sides observed the same at every step. */
export function expectLikeNative(custom: unknown[], native: unknown[]): void {
  const found =
    custom.length === native.length
      ? native.flatMap((step, index) => mismatches(`step${index + 1}`, custom[index], step))
      : mismatches('steps', custom, native);
  if (found.length) throw new Error(`It differs from the native control:\n${found.join('\n')}`);
}

/** Two controls that both ignored a scenario would agree, so the native one has to react. */
export function expectContrast(native: unknown[]): void {
  if (new Set(native.map(show)).size > 1) return;
  throw new Error(
    `The native control gave ${show(native[0])} at every step, so a match would prove nothing. ` +
      'Check that write(), edit() and the preset change its value, and that the traits fit it.',
  );
}

export function expectEqual(subject: string, actual: unknown, expected: unknown): void {
  if (show(actual) !== show(expected))
    throw new Error(`${subject} should be ${show(expected)}, but is ${show(actual)}.`);
}
