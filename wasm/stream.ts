// AssemblyScript. Writes operations, in the format described in src/patcher/operations.ts.
import { get, set } from './machine';

export const END = 0;
export const REMOVE = 1;
export const KEEP = 2;
export const MOVE = 3;
export const INSERT = 4;
export const CHILDREN = 5;
export const UPDATE = 6;

/** Where the next operation goes. */
let cursor = 0;

/** The three words before `word` are the stream's too: they stand for the operation before. */
export function startStream(word: i32): void {
  cursor = word;
  set(word - 3, END);
}

export function emit(code: i32, first: i32, second: i32): void {
  set(cursor, code);
  set(cursor + 1, first);
  set(cursor + 2, second);
  cursor += 3;
}

/** Appends an operation on one row, extending the last one where it can. */
export function emitRow(code: i32, index: i32): void {
  const count = get(cursor - 1);
  if (get(cursor - 3) === code && get(cursor - 2) + count === index) set(cursor - 1, count + 1);
  else emit(code, index, 1);
}
