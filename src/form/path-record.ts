import { KeyTracker, MISSING } from '../signals/key-tracker.js';
import { setOwn } from './paths.js';
import { createView } from './view.js';

/**
 * A reactive object from path to value, to which each field contributes its own entry. Its maps
 * are overwritten and not deleted from: in V8, deleting and adding one key again and again takes
 * time in proportion to the size of the map.
 */
export class PathRecord<T> {
  readonly #data: Record<string, T> = {};
  readonly #tracker = new KeyTracker();
  readonly #paths = new WeakMap<object, string | undefined>();
  /** While rows change places, a path's new holder can arrive before the old one has left. */
  readonly #holders = new Map<string, object | undefined>();

  readonly view = createView(
    this.#data,
    (path) => this.#tracker.follow(path, this.#held(path)),
    () => this.#tracker.followKeys(),
  );

  /** Makes `value` at `path` the holder's one entry. Without `entry`, the holder has none. */
  publish(holder: object, entry?: [path: string, value: T]): void {
    const previous = this.#paths.get(holder);
    if (previous !== entry?.[0]) this.#paths.set(holder, entry?.[0]);
    if (
      previous !== undefined &&
      previous !== entry?.[0] &&
      this.#holders.get(previous) === holder
    ) {
      this.#tracker.announce(previous, MISSING, this.#held(previous));
      this.#holders.set(previous, undefined);
      delete this.#data[previous];
    }
    if (!entry) return;

    const [path, value] = entry;
    this.#tracker.announce(path, value, this.#held(path));
    this.#holders.set(path, holder);
    setOwn(this.#data, path, value);
  }

  #held(path: string): unknown {
    return this.#holders.get(path) ? this.#data[path] : MISSING;
  }
}
