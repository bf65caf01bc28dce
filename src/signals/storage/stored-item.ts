import { announceWrite, storageOf, type StorageType } from './area.js';
import { decode, encode } from './codec.js';

/** Of the envelope and the encoding. The version of what is inside is the app's. */
const FORMAT = 1;

const problems = {
  unavailable: 'cannot be reached, as storage is blocked or missing',
  full: 'cannot be saved, as storage is full',
  unsupported: 'cannot be saved',
  corrupt: 'cannot be read, and is left as it is',
  newer: 'was saved by a newer version, and is left as it is',
  older: 'was saved by an older version, was not migrated, and is left as it is',
};

export type StorageProblem = keyof typeof problems;

export class StorageError extends Error {
  override readonly name = 'StorageError';

  constructor(
    readonly reason: StorageProblem,
    readonly key: string,
    cause?: unknown,
  ) {
    super(`"${key}" ${problems[reason]}.${cause instanceof Error ? ` ${cause.message}` : ''}`, {
      cause,
    });
  }
}

export interface StoredItemOptions {
  /** By default, `'local'`. */
  storage?: StorageType;
  /** Of the data's shape. By default, 1. */
  version?: number;
  /** Turns the data of an older version into today's. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the app knows its old shapes.
  migrate?(data: any, version: number): unknown;
  /** Milliseconds after a save at which the data is dropped. */
  expires?: number;
}

export interface Stored {
  data: unknown;
  version: number;
  savedAt: number;
  expiresAt: number | undefined;
  /** In UTF-16 units, which is what quotas count. */
  size: number;
}

/** One key of a storage. Every method throws a `StorageError` rather than lose what is there. */
export class StoredItem {
  readonly #options: StoredItemOptions;
  readonly #isValid: (data: unknown) => boolean;
  #lastText: string | null = null;

  /** `isValid` says whether data has a shape that its reader can use. */
  constructor(
    readonly key: string,
    options: StoredItemOptions = {},
    isValid: (data: unknown) => boolean = () => true,
  ) {
    this.#options = options;
    this.#isValid = isValid;
  }

  get text(): string | null {
    return this.#attempt('unavailable', () => this.#storage.getItem(this.key));
  }

  /** Whether someone else has changed it since the last `read`, `write` or `remove`. */
  get hasChanged(): boolean {
    return this.text !== this.#lastText;
  }

  read(): Stored | undefined {
    this.#lastText = this.text;
    return this.peek();
  }

  /** Reads, and leaves `hasChanged` as it is. */
  peek(): Stored | undefined {
    const { text } = this;
    if (text === null) return;
    const { version: wanted = 1, migrate } = this.#options;
    const {
      tagwright: format,
      version,
      savedAt,
      expiresAt,
      data: json,
    } = this.#attempt('corrupt', () => ({ ...JSON.parse(text) }));
    if (format > FORMAT) throw new StorageError('newer', this.key);
    if (format !== FORMAT || typeof version !== 'number' || json === undefined)
      throw new StorageError('corrupt', this.key);
    if (typeof expiresAt === 'number' && expiresAt <= Date.now())
      return void this.#attempt('unavailable', () => this.#storage.removeItem(this.key));
    if (version > wanted) throw new StorageError('newer', this.key);

    let data = this.#attempt('corrupt', () => decode(json));
    if (version < wanted) data = this.#attempt('older', () => migrate?.(data, version));
    if (version < wanted && data === undefined) throw new StorageError('older', this.key);
    if (!this.#isValid(data)) throw new StorageError('corrupt', this.key);
    return { data, version, savedAt, expiresAt, size: text.length };
  }

  write(data: unknown): void {
    // Read each time, since another tab may have stored what this version must not replace.
    this.peek();
    const { version = 1, expires = Infinity } = this.#options;
    const savedAt = Date.now();
    const json = this.#attempt('unsupported', () => encode(data));
    const text = JSON.stringify({
      tagwright: FORMAT,
      version,
      savedAt,
      expiresAt: Number.isFinite(expires) ? savedAt + expires : undefined,
      data: json,
    });
    try {
      this.#storage.setItem(this.key, text);
    } catch (cause) {
      throw new StorageError(
        /quota/i.test(String(cause)) ? 'full' : 'unavailable',
        this.key,
        cause,
      );
    }
    this.#lastText = text;
    announceWrite(this.#storage, this.key);
  }

  /** Also removes what cannot be read. */
  remove(): void {
    this.#attempt('unavailable', () => this.#storage.removeItem(this.key));
    this.#lastText = null;
    announceWrite(this.#storage, this.key);
  }

  get #storage(): Storage {
    return storageOf(this.#options.storage ?? 'local');
  }

  #attempt<T>(problem: StorageProblem, action: () => T): T {
    try {
      return action();
    } catch (cause) {
      throw new StorageError(problem, this.key, cause);
    }
  }
}

/** Returns a function that runs an action, and reports its `StorageError` unless it is a repeat. */
export function guard(
  onError: (error: StorageError) => void = (error) => console.warn(error.message),
): Guard {
  let last: string | undefined;
  return (action) => {
    try {
      const result = action();
      // Reading works in a full storage, and is no sign that the trouble is over.
      if (result === true) last = undefined;
      return result;
    } catch (error) {
      if (!(error instanceof StorageError)) throw error;
      const isRepeat = last === error.message;
      last = error.message;
      if (!isRepeat) onError(error);
    }
  };
}

/** An action that writes returns `true`. */
export type Guard = <T>(action: () => T) => T | undefined;
