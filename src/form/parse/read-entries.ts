import { readText } from '../text/field-types.js';
import type { ParseOptions } from '../types.js';
import type { FieldType } from '../rules/validator.js';

/** "No" in the languages that have messages, and what a script makes of a missing value. */
const REFUSAL = /^(nein|non|nee|nie|não|nao|لا|לא|いいえ|否|不|null|undefined)$/i;

export function isFile(value: unknown): value is File {
  return typeof (value as File | undefined)?.arrayBuffer === 'function';
}

/** A file input with nothing chosen sends a nameless, empty file, or empty text in its place. */
export function isNothing(entry: unknown, holdsFiles: boolean): boolean {
  if (isFile(entry)) return !entry.name && !entry.size;
  return entry == null || (holdsFiles && entry === '');
}

interface Reading extends Pick<ParseOptions, 'locale' | 'numbers'> {
  isForm: boolean;
}

function readEntry(entry: unknown, type: FieldType | undefined, reading: Reading): unknown {
  if (isFile(entry)) return !type || type === 'file' ? entry : undefined;
  if (entry instanceof Date) entry = entry.toJSON();
  if (type === 'file' || typeof entry === 'object' || typeof entry === 'function') return undefined;
  // JSON spells Infinity as 1e999.
  const isPlain = typeof entry === 'boolean' || Number.isFinite(entry);
  if (isPlain && (!type || typeof entry === type)) return entry;
  // A browser sends line breaks as CRLF, and has counted each as one character.
  const text = String(entry).replace(/\r\n?/g, '\n');
  const value = readText(text, type, reading.locale, reading.numbers ?? 'canonical');
  if (type !== 'boolean' || typeof value === 'boolean') return value;
  // A ticked checkbox sends its `value`, which can be any word. JSON has no such excuse.
  return reading.isForm && !REFUSAL.test(text.trim()) ? true : undefined;
}

/** Reads the entries of one name as a single value. `undefined` if the field cannot hold them. */
export function readEntries(
  entries: readonly unknown[],
  type: FieldType | undefined,
  reading: Reading,
): unknown {
  if (type !== 'boolean') return readEntry(entries.at(-1), type, reading);
  // A hidden "false" is sent with a ticked checkbox too: before it by Rails, and after it by ASP.NET.
  const answers = entries.map((entry) => readEntry(entry, type, reading));
  return answers.includes(undefined) ? undefined : answers.includes(true);
}
