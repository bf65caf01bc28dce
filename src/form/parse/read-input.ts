import { isContainer, ROW_PREFIX, splitPath } from '../paths.js';

export interface Limits {
  /** The most entries that a form, or values that a JSON body, may have. By default, 10,000. */
  maxEntries?: number;
  /** How deeply names and JSON may nest. By default, 32. */
  maxDepth?: number;
}

export class LimitError extends Error {
  constructor(
    readonly key: 'tooManyEntries' | 'tooDeep',
    readonly limit: number,
  ) {
    super(key);
  }
}

/** What was sent under one name, and under the names below it. Indexes are names like any other. */
export class Sent {
  readonly below = new Map<string, Sent>();
  /** JSON says which kind of container it has, even an empty one. Names only imply that there is one. */
  shape: 'array' | 'object' | 'names' | undefined;
  /** Whether an entry with the `ROW_PREFIX` named it. */
  isDeclared = false;

  constructor(readonly entries: unknown[] = []) {}

  holdsOnly(test: (entry: unknown) => boolean): boolean {
    return !this.shape && this.entries.every(test);
  }

  at(key: string): Sent {
    this.shape ??= 'names';
    if (!this.below.has(key)) this.below.set(key, new Sent());
    return this.below.get(key)!;
  }
}

/** Gives form data and JSON one shape. Stops at the first entry past a limit. */
export function readInput(input: unknown, { maxEntries, maxDepth }: Required<Limits>): Sent {
  let count = 0;
  const add = (parent: Sent, name: string, value: unknown, depth: number): void => {
    const declaresRow = !depth && name.startsWith(ROW_PREFIX);
    const keys = splitPath(declaresRow ? name.slice(ROW_PREFIX.length) : name, maxDepth + 1);
    const isBranch = isContainer(value);
    if (depth + keys.length > maxDepth) throw new LimitError('tooDeep', maxDepth);
    // An empty name is one more that no definition has.
    if (!keys.length) keys.push('');
    const sent = keys.reduce((outer, key) => outer.at(key), parent);
    const hasContent = isBranch && addAll(sent, value, depth + keys.length);
    if (!hasContent && ++count > maxEntries) throw new LimitError('tooManyEntries', maxEntries);
    if (declaresRow) sent.isDeclared = true;
    else if (!isBranch) sent.entries.push(value);
  };
  const addAll = (sent: Sent, data: Record<string, unknown>, depth: number): boolean => {
    if (depth > maxDepth) throw new LimitError('tooDeep', maxDepth);
    const isTooLong = Array.isArray(data) && data.length > maxEntries;
    if (isTooLong) throw new LimitError('tooManyEntries', maxEntries);
    sent.shape = Array.isArray(data) ? 'array' : 'object';
    const names = Object.keys(data);
    for (const name of names) add(sent, name, data[name], depth);
    return names.length > 0;
  };

  const root = new Sent();
  if (isContainer(input) && !Array.isArray(input)) addAll(root, input, 0);
  else if (isEntryList(input)) for (const [name, value] of input) add(root, name, value, 0);
  else root.entries.push(input ?? '');
  return root;
}

/** By shape, since a server's FormData may be another class than the global one. */
export function isEntryList(input: unknown): input is Iterable<[string, unknown]> {
  return typeof (input as FormData | undefined)?.getAll === 'function';
}
