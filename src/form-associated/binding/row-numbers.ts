import { compareIndexes, isIndex } from '../../form/paths.js';
import type { Listed } from '../platform/native-form.js';

interface Row {
  /** Its place among the rows of its list. */
  rank?: number;
  readonly controls: Set<Listed>;
}

/** The rows of one list, by the index that is written in their names. */
type List = Map<string, Row>;

/** Closes the gaps in indexes: `items[3]` and `items[7]` are rows 0 and 1, as they are to `parse`. */
export class RowNumbers {
  readonly #lists = new Map<string, List>();
  readonly #keys = new Map<Listed, string[]>();
  readonly #changed = new Set<List>();

  /** Records the keys of a control's name. With none, it has left. */
  place(control: Listed, keys: string[]): void {
    this.#forEachIndex(this.#keys.get(control) ?? [], (list, index) => {
      const { controls } = list.get(index)!;
      controls.delete(control);
      if (!controls.size) this.#changed.add(list);
    });
    this.#keys.delete(control);
    this.#forEachIndex(keys, (list, index) => {
      if (!list.has(index)) this.#changed.add(list.set(index, { controls: new Set() }));
      list.get(index)!.controls.add(control);
      this.#keys.set(control, keys);
    });
  }

  /** Call after placing. Returns the controls whose row has a new number. */
  renumber(): Listed[] {
    const moved: Listed[] = [];
    for (const list of this.#changed) {
      let rank = 0;
      for (const index of [...list.keys()].sort(compareIndexes)) {
        const row = list.get(index)!;
        if (!row.controls.size) list.delete(index);
        else if (row.rank !== rank++) {
          row.rank = rank - 1;
          moved.push(...row.controls);
        }
      }
    }
    this.#changed.clear();
    for (const [path, list] of this.#lists) if (!list.size) this.#lists.delete(path);
    return moved;
  }

  /** The keys of a control that has been placed, with its rows' numbers for its indexes. */
  withoutGaps(keys: string[]): string[] {
    const closed = [...keys];
    this.#forEachIndex(keys, (list, index, depth) => (closed[depth] = `${list.get(index)!.rank}`));
    return closed;
  }

  #forEachIndex(keys: string[], visit: (list: List, index: string, depth: number) => void): void {
    keys.forEach((key, depth) => {
      if (!depth || !isIndex(key)) return;
      const path = keys.slice(0, depth).join('.');
      if (!this.#lists.has(path)) this.#lists.set(path, new Map());
      visit(this.#lists.get(path)!, key, depth);
    });
  }
}
