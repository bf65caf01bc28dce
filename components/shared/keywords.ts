import type { PropertyValues } from '../../src/index.js';

/** Tells the author when a property has just been given a word that it does not know. */
export function checkKeyword<Host extends Element>(
  host: Host,
  changed: PropertyValues,
  name: keyof Host & string,
  keywords: readonly string[],
): void {
  const value = String(host[name]);
  if (!changed.has(name) || keywords.includes(value)) return;
  const known = keywords.filter(Boolean).join(', ');
  reportError(new Error(`<${host.localName}> has no ${name} "${value}". Use one of: ${known}.`));
}
