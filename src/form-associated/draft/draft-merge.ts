// Other tabs write to the same draft, so a form changes only those entries that it has news of.
import { isEqual } from '../../form/paths.js';
import { isNewRow } from '../storing/row-keys.js';
import type { Entries, Entry } from './draft-store.js';

const orderOf = (entry: Entry | undefined): string[] | undefined =>
  entry?.isList ? (entry.value as string[]) : undefined;

/** The paths of the entries that have been edited, or have left the draft, since `before`. */
export function editsBetween(before: Entries, now: Entries): string[] {
  return [...new Set([...before.keys(), ...now.keys()])].filter((path) => {
    const [old, entry] = [before.get(path), now.get(path)];
    if (!old || !entry) return (old ?? entry)!.isChanged;
    return !isEqual(old.value, entry.value) || (old.isChanged && !entry.isChanged);
  });
}

/** Has the rows that either side added, and not those that either removed, unless `isEdited`. */
function mergeOrder(
  base: string[],
  ours: string[],
  theirs: string[],
  isEdited: (key: string) => boolean,
): string[] {
  const [inBase, inOurs, inTheirs] = [new Set(base), new Set(ours), new Set(theirs)];
  const unmoved = new Set([...base.filter((key) => inOurs.has(key)), ...ours]);
  const hasOurOrder = !isEqual(ours, [...unmoved]);
  return [...new Set(hasOurOrder ? [...ours, ...theirs] : [...theirs, ...ours])].filter(
    (key) => !inBase.has(key) || (inOurs.has(key) && (inTheirs.has(key) || isEdited(key))),
  );
}

/** Makes to `stored` the edits that lead from `before` to `now`. */
export function applyEdits(stored: Entries, before: Entries, now: Entries): void {
  /** The edited entries, and the rows and lists around them. */
  const involved = new Set<string>();
  for (const path of editsBetween(before, now)) {
    const [old, entry] = [before.get(path), now.get(path)];
    if (!entry || isEqual(entry.value, old?.value)) {
      if (isEqual(stored.get(path)?.value, old!.value)) stored.delete(path);
      continue;
    }
    for (const prefix of prefixesOf(path)) involved.add(prefix);
    if (entry.isList) continue;
    if (entry.isChanged) stored.set(path, entry);
    else stored.delete(path);
  }

  for (const [path, entry] of now) {
    const [ours, theirs] = [orderOf(entry), orderOf(stored.get(path))];
    if (ours && theirs && involved.has(path)) {
      const base = orderOf(before.get(path)) ?? [];
      const value = mergeOrder(base, ours, theirs, (key) => involved.has(`${path}.${key}`));
      if (entry.isChanged || !isEqual(value, ours)) stored.set(path, { ...entry, value });
      else stored.delete(path);
    } else if (entry.isChanged && !stored.has(path)) {
      // A rearranged list is of use only whole.
      const isInEditedList = prefixesOf(path).some(
        (prefix) => involved.has(prefix) && now.get(prefix)?.isList && now.get(prefix)!.isChanged,
      );
      if (isInEditedList) stored.set(path, entry);
    }
  }
}

/** Takes out of `stored` what a form knows of, and leaves what other tabs have changed since. */
export function withdraw(stored: Entries, known: Entries): void {
  for (const [path, entry] of known) {
    const theirs = stored.get(path);
    const [order, ours] = [orderOf(theirs), orderOf(entry)];
    if (isEqual(theirs?.value, entry.value)) stored.delete(path);
    else if (order && ours) {
      const value = order.filter((key) => !isNewRow(key) || !ours.includes(key));
      stored.set(path, { ...theirs!, value });
    }
  }
}

/** `a`, `a.b` and `a.b.c` for the last of these. */
function prefixesOf(path: string): string[] {
  return path.split('.').map((_, depth, keys) => keys.slice(0, depth + 1).join('.'));
}
