import { batch } from '../scheduler.js';
import { SignalNode } from '../signal.js';
import { dataEntries, isData, refill, toRaw } from '../state/registry.js';
import { encode } from './codec.js';

/** Equal for equal data. What cannot be stored gets a symbol, which equals nothing. */
type Fingerprint = string | symbol;

function fingerprint(data: unknown): Fingerprint {
  try {
    return JSON.stringify(encode(data));
  } catch {
    return Symbol();
  }
}

function kindOf(data: unknown): unknown {
  return isData(data) && ([Array, Map, Set].find((type) => data instanceof type) ?? Object);
}

/**
 * A state or a signal, seen as a copy of stored data. It is compared and merged part by part: an
 * object has a part for each key, and anything else is a single part.
 */
export class Replica {
  readonly #source: object;
  readonly #hasKeys: boolean;
  /** The parts as last saved or loaded. A difference from these is a change made here. */
  #base: Map<string, Fingerprint>;
  /** The parts that storage held when last seen, if it has held any. */
  #storedParts: Set<string> | undefined;

  constructor(source: object) {
    this.#source = source;
    this.#hasKeys = kindOf(source) === Object;
    this.#base = this.fingerprints();
  }

  /** Raw, which is much quicker to read through. */
  get data(): unknown {
    return toRaw(this.#reactiveData);
  }

  get #reactiveData(): unknown {
    return this.#source instanceof SignalNode ? this.#source.value : this.#source;
  }

  get hasChanges(): boolean {
    const now = this.fingerprints();
    return (
      now.size !== this.#base.size ||
      [...now].some(([name, print]) => print !== this.#base.get(name))
    );
  }

  /** Whether stored data is of a kind that the source can take. */
  accepts(data: unknown): boolean {
    return this.#source instanceof SignalNode || kindOf(data) === kindOf(this.#source);
  }

  /** Reads all that would be stored, for whoever is tracking. */
  follow(): void {
    fingerprint(this.#reactiveData);
  }

  fingerprints(): Map<string, Fingerprint> {
    return new Map(this.#partsOf(this.data).map(([name, part]) => [name, fingerprint(part)]));
  }

  /** Counts the data that has these fingerprints as saved. */
  markSaved(prints = this.fingerprints()): void {
    this.#base = prints;
    this.#storedParts = new Set(prints.keys());
  }

  /** Takes `data` over any change made here. A key that it lacks is new, and keeps its default. */
  load(data: unknown): void {
    batch(() => this.#take(data, this.fingerprints(), () => true));
  }

  /** Takes what someone else saved, except for the parts that have an unsaved change here. */
  merge(data: unknown): void {
    const ours = this.fingerprints();
    const isUnchanged = (name: string): boolean => ours.get(name) === this.#base.get(name);
    const wereStored = this.#storedParts ?? [...this.#base.keys()];
    batch(() => {
      const stored = this.#take(data, ours, isUnchanged);
      for (const name of wereStored) {
        if (stored.has(name)) continue;
        if (isUnchanged(name)) Reflect.deleteProperty(this.#source, name);
        this.#base.delete(name);
      }
    });
  }

  #partsOf(data: unknown): [name: string, part: unknown][] {
    if (!this.#hasKeys) return [['', data]];
    return dataEntries(data as object).filter(([, part]) => typeof part !== 'function');
  }

  /** Returns the names of the parts that `data` has. */
  #take(
    data: unknown,
    ours: Map<string, Fingerprint>,
    mayReplace: (name: string) => boolean,
  ): Set<string> {
    const names = new Set<string>();
    for (const [name, part] of this.#partsOf(data)) {
      const isGetterOrMethod = !ours.has(name) && Object.hasOwn(this.#source, name);
      if (isGetterOrMethod) continue;
      const print = fingerprint(part);
      // What is equal is left alone, so that nothing which shows it renders again.
      if (print !== ours.get(name) && mayReplace(name)) this.#put(name, part);
      this.#base.set(name, print);
      names.add(name);
    }
    return (this.#storedParts = names);
  }

  #put(name: string, part: unknown): void {
    const source = this.#source;
    if (source instanceof SignalNode) source.value = part;
    else if (source instanceof Map || source instanceof Set)
      refill(source, (part as typeof source).entries());
    else if (Array.isArray(source)) putItems(source, part as unknown[]);
    else Reflect.set(source, name, part);
  }
}

function putItems(target: unknown[], items: unknown[]): void {
  target.length = items.length;
  items.forEach((item, index) => {
    if (fingerprint(item) !== fingerprint(target[index])) target[index] = item;
  });
}
