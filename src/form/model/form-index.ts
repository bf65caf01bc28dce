import { signal } from '../../signals/signal.js';
import type { Blueprint } from './blueprint.js';
import { PathRecord } from './path-record.js';

/** What one field adds to the state of its form. */
export interface Filing {
  readonly path: string | undefined;
  readonly error: string | undefined;
  readonly parseError: string | undefined;
  readonly touched: true | undefined;
  readonly isPending: boolean;
  readonly isDirty: boolean;
  readonly hasGivenErrors: boolean;
}

export const NOTHING_FILED: Filing = {
  path: undefined,
  error: undefined,
  parseError: undefined,
  touched: undefined,
  isPending: false,
  isDirty: false,
  hasGivenErrors: false,
};

/** Counts fields, with a signal for whether there are any. */
class Tally {
  readonly any = signal(false);
  #count = 0;

  replace(didCount: boolean, counts: boolean): void {
    if (counts === didCount) return;
    this.#count += counts ? 1 : -1;
    this.any.value = this.#count > 0;
  }
}

const isInvalid = ({ error, parseError }: Filing): boolean => Boolean(error ?? parseError);

/**
 * What the fields of one form share. Each field files its own state here whenever that changes,
 * so that no question about the whole form has to visit them all.
 */
export class FormIndex {
  /** An object, so that a new one can tell of new wording in the same language. */
  readonly language = signal<{ locale?: string | undefined }>({});
  initial: unknown;

  readonly errors = new PathRecord<string>();
  readonly parseErrors = new PathRecord<string>();
  readonly touched = new PathRecord<boolean>();
  readonly invalid = new Tally();
  readonly pending = new Tally();
  readonly dirty = new Tally();
  readonly given = new Tally();

  /** Without `isKept` nothing is filed, for fields that are validated once and then thrown away. */
  constructor(
    readonly blueprint: Blueprint,
    readonly hasSchema: boolean,
    readonly isKept = true,
  ) {}

  /** Both are for one path. A field that moves withdraws first, before another takes its place. */
  replace(previous: Filing, next: Filing): void {
    const path = previous.path ?? next.path!;
    this.errors.replace(path, previous.error, next.error);
    this.parseErrors.replace(path, previous.parseError, next.parseError);
    this.touched.replace(path, previous.touched, next.touched);
    this.invalid.replace(isInvalid(previous), isInvalid(next));
    this.pending.replace(previous.isPending, next.isPending);
    this.dirty.replace(previous.isDirty, next.isDirty);
    this.given.replace(previous.hasGivenErrors, next.hasGivenErrors);
  }
}
