import { stripVTControlCharacters } from 'node:util';

/** The command line is wrong. */
export class Misuse extends Error {}

/** The user left a prompt. */
export class Cancelled extends Error {}

export function exitCodeOf(error: unknown): number {
  if (error instanceof Cancelled) return 130;
  return error instanceof Misuse ? 2 : 1;
}

/** The message alone. Bundlers put stacks inside theirs, among the code frames that users need. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return stripVTControlCharacters(message)
    .split('\n')
    .filter((line) => !/^\s+at (.+:\d+:\d+\)?|.*\((<anonymous>|index \d+)\))( \{)?$/.test(line))
    .join('\n')
    .trim();
}

export const codeOf = (error: unknown): string | undefined =>
  (error as NodeJS.ErrnoException | undefined)?.code;
