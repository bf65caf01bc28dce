// AssemblyScript. Finds the values of a field that occur exactly once in each tree. The table has
// two words for each value, one for each tree: the only node that has it, NONE or MANY.
import { get, set } from './machine';
import { FLAGS, IS_NEW, read } from './nodes';
import { NONE } from './rows';

const MANY = -2;

let table = 0;

export function placeCensus(word: i32): void {
  table = word;
}

function entryOf(node: i32, field: i32): i32 {
  return table + 2 * read(node, field);
}

/** Every range of a census is cleared before any is counted. */
export function clearCensus(field: i32, from: i32, to: i32): void {
  for (let node = from; node < to; node++) {
    set(entryOf(node, field), NONE);
    set(entryOf(node, field) + IS_NEW, NONE);
  }
}

export function takeCensus(field: i32, from: i32, to: i32): void {
  for (let node = from; node < to; node++) {
    const word = entryOf(node, field) + (read(node, FLAGS) & IS_NEW);
    set(word, get(word) === NONE ? node : MANY);
  }
}

/** The old node that alone shares a value with the new node `next`, or NONE. */
export function soleCounterpart(next: i32, field: i32): i32 {
  const entry = entryOf(next, field);
  const isSole = read(next, field) !== 0 && get(entry + IS_NEW) === next && get(entry) !== MANY;
  return isSole ? get(entry) : NONE;
}
