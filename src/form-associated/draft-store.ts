import { isContainer } from '../form/paths.js';

const VERSION = 1;

/** What a person has changed in a form. */
export interface Draft {
  /** For each list that was rearranged: the initial index of each row, or `null` for a new one. */
  lists: Record<string, (number | null)[]>;
  /** The value of each field, by path. */
  fields: Record<string, unknown>;
}

export type DraftProblem = 'corrupt' | 'newer' | 'unavailable' | 'full';

export class DraftError extends Error {
  constructor(
    readonly reason: DraftProblem,
    key: string,
    cause?: unknown,
  ) {
    const problems = {
      corrupt: 'cannot be read, and is left as it is',
      newer: 'was saved by a newer version, and is left as it is',
      unavailable: 'cannot be kept, as storage is blocked',
      full: 'cannot be saved, as storage is full',
    };
    super(`The draft "${key}" ${problems[reason]}.`, { cause });
  }
}

/** No form has this many rows, and making them would freeze the page. */
const MAX_ROWS = 10_000;

function isDraft(data: Record<string, unknown>): boolean {
  const { version, lists, fields } = data;
  const isOrder = (order: unknown): boolean =>
    Array.isArray(order) &&
    order.length <= MAX_ROWS &&
    order.every((index) => index === null || Number.isInteger(index));
  return (
    version === VERSION &&
    isContainer(fields) &&
    isContainer(lists) &&
    Object.values(lists).every(isOrder)
  );
}

/** One draft in `localStorage`. Each method throws a `DraftError` rather than lose what is there. */
export class DraftStore {
  constructor(readonly key: string) {}

  read(): Draft | undefined {
    const text = this.#use('unavailable', (name) => localStorage.getItem(name));
    if (text === null) return;
    let data;
    try {
      data = JSON.parse(text);
    } catch (cause) {
      throw new DraftError('corrupt', this.key, cause);
    }
    if (data?.version > VERSION) throw new DraftError('newer', this.key);
    if (!isContainer(data) || !isDraft(data)) throw new DraftError('corrupt', this.key);
    return { lists: data.lists, fields: data.fields } as Draft;
  }

  /** Without a draft, removes it. */
  write(draft?: Draft): void {
    // Another tab may have stored what this version cannot read.
    this.read();
    if (draft)
      this.#use('full', (name) =>
        localStorage.setItem(name, JSON.stringify({ version: VERSION, ...draft })),
      );
    else this.discard();
  }

  discard(): void {
    this.#use('unavailable', (name) => localStorage.removeItem(name));
  }

  #use<T>(problem: DraftProblem, action: (name: string) => T): T {
    try {
      return action(`tagwright:draft:${this.key}`);
    } catch (cause) {
      throw new DraftError(problem, this.key, cause);
    }
  }
}
