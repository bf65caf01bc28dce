import { signal } from '../signals/signal.js';
import type { Blueprint } from './blueprint.js';
import type { FieldNode } from './field-node.js';
import { PathRecord } from './path-record.js';

/** Counts fields, with a signal for whether there are any. Like a `PathRecord`, it never deletes. */
class Tally {
  readonly any = signal(false);
  readonly #isMember = new WeakMap<FieldNode, boolean>();
  #count = 0;

  mark(field: FieldNode, isMember: boolean): void {
    if (isMember === (this.#isMember.get(field) ?? false)) return;
    this.#isMember.set(field, isMember);
    this.#count += isMember ? 1 : -1;
    this.any.value = this.#count > 0;
  }
}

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

  constructor(readonly blueprint: Blueprint) {}

  publish(field: FieldNode): void {
    const [error] = field.errors;
    const { parseError } = field;
    this.errors.publish(field, error ? [field.path, error] : undefined);
    this.parseErrors.publish(field, parseError ? [field.path, parseError] : undefined);
    this.touched.publish(field, field.touched.value ? [field.path, true] : undefined);
    this.invalid.mark(field, Boolean(error ?? parseError));
    this.pending.mark(field, field.isPending);
    this.dirty.mark(field, field.differs);
  }

  withdraw(field: FieldNode): void {
    for (const record of [this.errors, this.parseErrors, this.touched]) record.publish(field);
    for (const tally of [this.invalid, this.pending, this.dirty]) tally.mark(field, false);
  }
}
