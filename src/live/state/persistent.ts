import { SignalNode, type Signal } from '../../signals/signal.js';
import { decode } from '../../signals/storage/codec.js';
import type { Measure } from '../../server/measures.js';
import type { LiveLimits } from '../options.js';
import { checkId, host, toText } from './host.js';

export interface PersistentOptions<T> {
  /** Raise it when the shape of the value changes. By default 1. */
  version?: number;
  /** Turns a value of an earlier version into one of this. If it throws, the state does not fit. */
  migrate?(stored: unknown, version: number): T;
  /** In place of the `maxValueBytes` of all signals. */
  maxBytes?: number;
}

/** Values as they are stored: JSON, with room for what JSON lacks. */
export type StoredValues = [id: string, version: number, text: string][];

/** Stored state that this code cannot take over. */
export class Mismatch extends Error {
  override name = 'Mismatch';
}

interface Owner {
  changed(): void;
  refuse(error: Error, measure: Measure, reason: string): void;
  observe(measure: Measure, value: number, label: string): void;
}

class PersistentSignal<T> extends SignalNode<T> {
  readonly #accepts: (value: T) => boolean;

  constructor(value: T, accepts: (value: T) => boolean) {
    super(value);
    this.#accepts = accepts;
  }

  override get value(): T {
    return super.value;
  }

  override set value(value: T) {
    if (this.#accepts(value)) super.value = value;
  }
}

/** The persistent signals of one session. */
export class PersistentState {
  /** Whether there is a change that has not been taken for saving. */
  isDirty = false;
  isClosed = false;
  /** Kept here as well as thrown, since a component may catch it. */
  mismatch: Mismatch | undefined;
  bytes = 0;
  /** Includes those that no signal has claimed: a later render may, or an earlier release. */
  readonly #stored = new Map<string, [version: number, text: string]>();
  readonly #signals = new Map<string, Signal>();
  readonly #limits: LiveLimits;
  readonly #owner: Owner;

  constructor(values: StoredValues, limits: LiveLimits, owner: Owner) {
    this.#limits = limits;
    this.#owner = owner;
    for (const [id, version, text] of values) this.#put(id, version, text);
  }

  takeValues(): StoredValues {
    this.isDirty = false;
    return Array.from(this.#stored, ([id, entry]) => [id, ...entry]);
  }

  declare<T>(id: string, initial: T, options: PersistentOptions<T>): Signal<T> {
    if (this.#signals.has(id)) return this.#signals.get(id) as Signal<T>;
    const { version = 1, maxBytes = this.#limits.maxValueBytes } = options;
    if (!Number.isInteger(version))
      throw new TypeError(`The version of "${id}" must be a whole number.`);

    const isStored = this.#stored.has(id);
    const value = isStored ? this.#restore(id, version, options) : initial;
    const text = toText(value);
    // What has been stored opens whole, even under a budget that has been lowered since.
    const excess = isStored ? undefined : this.#excess(id, text, maxBytes);
    if (excess) throw excess[0];
    this.#put(id, version, text);
    this.isDirty = true;

    const made = new PersistentSignal(value, (next) => this.#write(id, version, maxBytes, next));
    this.#signals.set(id, made);
    return made;
  }

  #restore<T>(id: string, version: number, { migrate }: PersistentOptions<T>): T {
    const [storedVersion, text] = this.#stored.get(id)!;
    try {
      const value = decode(JSON.parse(text));
      if (storedVersion === version) return value as T;
      if (storedVersion > version) throw new Error('That is a later one.');
      const migrated = migrate?.(value, storedVersion);
      if (migrated === undefined) throw new Error('No migrate() gives a value for it.');
      this.#owner.observe('schemaMismatch', 1, 'migrated');
      return migrated;
    } catch (cause) {
      const message = `"${id}" has version ${version}, but was stored with ${storedVersion}.`;
      throw (this.mismatch = new Mismatch(`${message} ${(cause as Error)?.message}`, { cause }));
    }
  }

  #sizeOf(id: string, text = this.#stored.get(id)?.[1]): number {
    return text === undefined ? 0 : Buffer.byteLength(id + text);
  }

  #put(id: string, version: number, text: string): void {
    this.bytes += this.#sizeOf(id, text) - this.#sizeOf(id);
    this.#stored.set(id, [version, text]);
  }

  #excess(id: string, text: string, maxBytes: number): [RangeError, reason: string] | undefined {
    const growth = this.#sizeOf(id, text) - this.#sizeOf(id);
    if (growth <= 0) return;
    const size = Buffer.byteLength(text);
    if (size > maxBytes) {
      return [
        new RangeError(`"${id}" would take ${size} bytes, and may take ${maxBytes}.`),
        'value',
      ];
    }
    const { maxSessionBytes } = this.#limits;
    if (this.bytes + growth <= maxSessionBytes) return;
    const total = `${this.bytes + growth} bytes, and may take ${maxSessionBytes}`;
    return [new RangeError(`With "${id}" the session would take ${total}.`), 'session'];
  }

  /** Refuses without throwing: a write may come from a timer, where that would end the process. */
  #write(id: string, version: number, maxBytes: number, value: unknown): boolean {
    if (this.isClosed) {
      this.#owner.observe('refusedSignalWrite', 1, 'ended');
      return false;
    }
    let text;
    try {
      text = toText(value);
    } catch (cause) {
      const error = new TypeError(`"${id}" is unchanged. ${(cause as Error).message}`, { cause });
      this.#owner.refuse(error, 'refusedSignalWrite', 'unstorable');
      return false;
    }
    const excess = this.#excess(id, text, maxBytes);
    if (excess) {
      this.#owner.refuse(excess[0], 'refusedPersistWrite', excess[1]);
      return false;
    }
    this.#put(id, version, text);
    this.isDirty = true;
    this.#owner.changed();
    return true;
  }
}

/** A signal of a live session that is stored, and so outlasts a deploy or the loss of a machine. */
export function persistent<T>(
  id: string,
  initial: T,
  options: PersistentOptions<NoInfer<T>> = {},
): Signal<T> {
  checkId(id, 'persistent');
  if (!host) throw new Error(`persistent("${id}") must be called while a live component runs.`);
  return host.state.declare(id, initial, options);
}
