import { stripVTControlCharacters } from 'node:util';
import type { Rolldown } from 'vite';

/** The command line is wrong. */
export class Misuse extends Error {}

/** The user left a prompt. */
export class Cancelled extends Error {}

export function exitCodeOf(error: unknown): number {
  if (error instanceof Cancelled) return 130;
  return error instanceof Misuse ? 2 : 1;
}

/** An error in a source file has its place beside its message, as Vite's overlay wants. */
function describe({ message, loc, frame }: Error & Partial<Rolldown.RolldownLog>): string {
  if (!loc?.file) return message;
  return `${loc.file}:${loc.line}:${loc.column}: ${message}\n\n${frame ?? ''}`;
}

/** With no stack. Bundlers put stacks inside messages, among the code frames that users need. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? describe(error) : String(error);
  return stripVTControlCharacters(message)
    .split('\n')
    .filter((line) => !/^\s+at (.+:\d+:\d+\)?|.*\((<anonymous>|index \d+)\))( \{)?$/.test(line))
    .join('\n')
    .trim();
}

export const codeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;
