import { hash } from 'node:crypto';

const MAX_KEPT = 20_000;
const MAX_KEPT_LENGTH = 200;

/** Every drawing of every session asks for much the same ones. */
const kept = new Map<string, string>();

/** A short name for a text, of 60 bits. */
export function digest(text: string): string {
  let name = kept.get(text);
  if (name) return name;
  name = hash('sha256', text, 'base64url').slice(0, 10);
  if (kept.size === MAX_KEPT) kept.clear();
  if (text.length <= MAX_KEPT_LENGTH) kept.set(text, name);
  return name;
}
