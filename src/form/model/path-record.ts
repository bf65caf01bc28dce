import { reader } from '../../signals/graph.js';
import { bump, signal, type Signal } from '../../signals/signal.js';
import { ownValue, setOwn } from '../paths.js';
import { createView } from './view.js';

/** A reactive object from path to value. */
export class PathRecord<T> {
  readonly #data: Record<string, T> = {};
  /** A signal for each path that has been followed. */
  readonly #cells = new Map<string, Signal<T | undefined>>();
  /** Changes when a path comes or goes. */
  readonly #paths = signal(0);

  readonly view = createView(
    this.#data,
    (path) => this.#follow(path),
    () => this.#paths.value,
  );

  /** `undefined` stands for no entry. Call inside a batch. */
  replace(path: string, previous: T | undefined, value: T | undefined): void {
    if (value === previous) return;
    if (value === undefined) delete this.#data[path];
    else setOwn(this.#data, path, value);
    if (value === undefined || previous === undefined) bump(this.#paths);
    const cell = this.#cells.get(path);
    if (cell) cell.value = value;
  }

  #follow(path: string): T | undefined {
    if (!reader) return;
    if (!this.#cells.has(path)) this.#cells.set(path, signal(ownValue(this.#data, path) as T));
    return this.#cells.get(path)!.value;
  }
}
