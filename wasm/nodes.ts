// AssemblyScript. The record of a node, for the tree differ.
//
// Both trees are in one table. Node 0 is the old root and node 1 the new one. A node comes after
// its parent, and siblings are consecutive. Tokens are small numbers that stand for strings, so
// equal tokens mean equal strings; 0 stands for none.
import { get, set } from './machine';
import { NONE } from './rows';

// The words of a record that the encoder writes.
/** A token for the tag. Only nodes of one type are ever matched. */
export const TYPE = 0;
/** A token for the type with the attributes, or with the text. */
export const CONTENT = 1;
/** A token that a node shares with its match. It is looked for among siblings. */
export const KEY = 2;
/** A token that binds two nodes wherever they are, if each tree has it once. */
export const IDENTITY = 3;
export const PARENT = 4;
export const FIRST_CHILD = 5;
export const CHILD_COUNT = 6;
export const FLAGS = 7;

// The words that the differ works in.
/** A number that two nodes share exactly when their subtrees are equal. */
export const SHAPE = 8;
/** The node of the other tree that this one is, or NONE. */
export const MATCH = 9;
/** The node of the other tree that has most of what this one holds, or NONE. */
export const LIKENESS = 10;
/** How much speaks for LIKENESS. */
export const WEIGHT = 11;
export const RECORD_WORDS = 12;

// The flags that the encoder sets.
export const IS_NEW = 1;
/** Text or a comment. */
export const IS_TEXT = 2;
/** It is, or holds, the element that has focus. */
export const HAS_FOCUS = 4;

// The flags that the differ sets.
/** A descendant is bound by its IDENTITY. */
export const HOLDS_BOUND = 8;
/** A new node whose match is already in place. */
export const STAYS = 16;

let records = 0;

export function placeRecords(word: i32): void {
  records = word;
}

export function read(node: i32, field: i32): i32 {
  return get(records + node * RECORD_WORDS + field);
}

export function write(node: i32, field: i32, value: i32): void {
  set(records + node * RECORD_WORDS + field, value);
}

export function has(node: i32, flag: i32): bool {
  return (read(node, FLAGS) & flag) !== 0;
}

export function setFlag(node: i32, flag: i32, isOn: bool): void {
  write(node, FLAGS, isOn ? read(node, FLAGS) | flag : read(node, FLAGS) & ~flag);
}

export function endOfChildren(node: i32): i32 {
  return read(node, FIRST_CHILD) + read(node, CHILD_COUNT);
}

export function isMatched(node: i32): bool {
  return read(node, MATCH) !== NONE;
}

export function match(old: i32, next: i32): void {
  write(old, MATCH, next);
  write(next, MATCH, old);
}
