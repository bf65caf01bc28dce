import { dataEntries, isData } from '../state/registry.js';

/**
 * JSON with room for more. A value that JSON lacks becomes `{ "$": [type, content] }`, and an
 * object that has a `$` of its own is wrapped in the same way.
 */
const tag = (type: string, content?: unknown): unknown => ({ $: [type, content ?? null] });

/** Reading through a state follows all of it. Throws for what cannot be stored whole. */
export function encode(value: unknown, path: readonly unknown[] = []): unknown {
  if (value === undefined) return tag('undefined');
  if (typeof value === 'bigint') return tag('bigint', String(value));
  if (typeof value === 'number')
    return Number.isFinite(value) ? value : tag('number', String(value));
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (value instanceof Date) return tag('date', value.toJSON());
  if (!isData(value)) throw new TypeError(`A ${Object(value).constructor?.name} cannot be stored.`);
  if (path.includes(value)) throw new TypeError('Data that contains itself cannot be stored.');

  const inner = [...path, value];
  const encodeAll = (items: Iterable<unknown>): unknown[] =>
    Array.from(items, (item) => encode(item, inner));
  if (Array.isArray(value)) return encodeAll(value);
  if (value instanceof Map) return tag('map', encodeAll(value));
  if (value instanceof Set) return tag('set', encodeAll(value));
  // Methods, like getters, are the program's and not the user's.
  const entries = dataEntries(value).filter(([, item]) => typeof item !== 'function');
  return Object.hasOwn(value, '$')
    ? tag('object', encodeAll(entries))
    : Object.fromEntries(entries.map(([key, item]) => [key, encode(item, inner)]));
}

export function decode(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(decode);
  if (!('$' in json))
    return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, decode(item)]));

  const [type, content] = json.$ as [string, string];
  switch (type) {
    case 'undefined':
      return undefined;
    case 'bigint':
      return BigInt(content);
    case 'number':
      return Number(content);
    case 'date':
      return new Date(content ?? NaN);
    case 'map':
      return new Map(decode(content) as []);
    case 'set':
      return new Set(decode(content) as []);
    case 'object':
      return Object.fromEntries(decode(content) as []);
  }
  throw new TypeError(`"${type}" is no known type.`);
}
