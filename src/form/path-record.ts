import { reader } from '../signals/graph.js';
import { bump, signal, type Signal } from '../signals/signal.js';
import { setOwn } from './paths.js';
import { createView } from './view.js';

/** A reactive object from path to value, to which each field contributes its own entry. */
export class PathRecord<T> {
  readonly #data: Record<string, T> = {};
  readonly #paths = new Map<object, string>();
  /** While rows change places, a path's new holder can arrive before the old one has left. */
  readonly #holders = new Map<string, object>();
  readonly #revisions = new Map<string, Signal<number>>();
  readonly #keysRevision = signal(0);

  readonly view = createView(
    this.#data,
    (path) => this.#follow(path),
    () => void this.#keysRevision.value,
  );

  /** Makes `value` at `path` the holder's one entry. Without `entry`, the holder has none. */
  publish(holder: object, entry?: [path: string, value: T]): void {
    const previous = this.#paths.get(holder);
    if (previous !== undefined && previous !== entry?.[0]) {
      this.#paths.delete(holder);
      if (this.#holders.get(previous) === holder) {
        this.#holders.delete(previous);
        delete this.#data[previous];
        this.#announce(previous, true);
      }
    }
    if (!entry) return;

    const [path, value] = entry;
    const isNew = !this.#holders.has(path);
    this.#paths.set(holder, path);
    this.#holders.set(path, holder);
    if (!isNew && this.#data[path] === value) return;
    setOwn(this.#data, path, value);
    this.#announce(path, isNew);
  }

  #follow(path: string): void {
    if (!reader) return;
    if (!this.#revisions.has(path)) this.#revisions.set(path, signal(0));
    void this.#revisions.get(path)!.value;
  }

  #announce(path: string, haveKeysChanged: boolean): void {
    bump(this.#revisions.get(path));
    if (haveKeysChanged) bump(this.#keysRevision);
  }
}
