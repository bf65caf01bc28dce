// AssemblyScript. Plans the change from one list of keys to another with the fewest moves.
// The caller writes the old keys and then the new ones at the start of memory. rows.ts gives the
// layout of what follows, and the operations come after that.
import { NONE, isReused, matchRows, sourceOf, stays } from './rows';
import { END, INSERT, KEEP, MOVE, REMOVE, emitRow, startStream } from './stream';

/**
 * `pinned` is the old index of a row that must not move, or -1.
 * Returns the word at which the operations start.
 */
export function plan(oldCount: i32, newCount: i32, pinned: i32): i32 {
  const stream = matchRows(oldCount, newCount, pinned) + 3;
  startStream(stream);
  for (let index = 0; index < oldCount; index++) {
    if (!isReused(index)) emitRow(REMOVE, index);
  }
  for (let index = 0; index < newCount; index++) {
    const source = sourceOf(index);
    if (source === NONE) emitRow(INSERT, index);
    else emitRow(stays(index) ? KEEP : MOVE, source);
  }
  emitRow(END, NONE);
  return stream;
}
