import { isCsrfField } from './csrf.js';
import type { FormRequest } from './request.js';

/** For each form, the key of each request that it has made since its last success. */
const keys = new WeakMap<Element, Map<string, string>>();

/** A page may renew its CSRF token between two tries, and the data is still the same. */
function describe({ method, url, body }: FormRequest): string {
  const entries = typeof body === 'string' ? [['', body] as const] : [...(body ?? [])];
  const data = entries
    .filter(([name]) => !isCsrfField(name))
    // A file input that is left empty gives a new, nameless file each time.
    .map(([name, value]) =>
      typeof value === 'string'
        ? [name, value]
        : [name, value.name && [value.name, value.size, value.lastModified]],
    );
  return JSON.stringify([method, url, data]);
}

/** Not `randomUUID`, which a page that is served without HTTPS does not have. */
function randomKey(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function keyFor(form: Element, request: FormRequest): string {
  const used = keys.get(form) ?? new Map<string, string>();
  const data = describe(request);
  if (!used.has(data)) keys.set(form, used.set(data, randomKey()));
  return used.get(data)!;
}

/** After a success, the same data again is a second order and no retry. */
export function forgetKeys(form: Element): void {
  keys.delete(form);
}
