// AssemblyScript. Plans the change from one tree to another.
//
// The caller asks `prepare` for room, writes the records there, and calls `diff`. Memory is one
// run of 32-bit words:
//
//   scratch  [roomForRows(nodes)]         the table of shapes, and then each list: see rows.ts
//   records  [RECORD_WORDS * nodes]       see nodes.ts
//   census   [2 * (tokens + nodes + 1)]   see census.ts
//   stream   [3 * (4 * nodes + 4)]        the result
//
// The result is in the format of src/patcher/operations.ts, with every index a node of the table:
//
//   UPDATE old new    the attributes or the text of `old` are to become those of `new`
//   CHILDREN node 0   a list of operations on the children of `node` follows, closed by END.
//                     It is a new node if it was inserted and has old nodes inside it
//   REMOVE old 1      outside a list: `old` goes, now that the nodes that stay have left it
//   END 0 0           closes a list, or else the stream
import { placeCensus } from './census';
import { reserve } from './machine';
import {
  CHILD_COUNT,
  CONTENT,
  FIRST_CHILD,
  HOLDS_BOUND,
  IS_NEW,
  MATCH,
  PARENT,
  RECORD_WORDS,
  SHAPE,
  STAYS,
  endOfChildren,
  has,
  isMatched,
  match,
  placeRecords,
  read,
} from './nodes';
import { roomForRows } from './rows';
import { matchChildren } from './siblings';
import {
  CHILDREN,
  END,
  INSERT,
  KEEP,
  MOVE,
  REMOVE,
  UPDATE,
  emit,
  emitRow,
  startStream,
} from './stream';
import { survey } from './survey';

let nodeCount = 0;
let stream = 0;

function isRearranged(old: i32, next: i32): bool {
  for (let child = read(next, FIRST_CHILD); child < endOfChildren(next); child++) {
    if (!has(child, STAYS)) return true;
  }
  return read(old, CHILD_COUNT) !== read(next, CHILD_COUNT);
}

/** Closes a list with the children of `next`. */
function placeChildren(next: i32): void {
  for (let child = read(next, FIRST_CHILD); child < endOfChildren(next); child++) {
    if (isMatched(child)) emitRow(has(child, STAYS) ? KEEP : MOVE, read(child, MATCH));
    else emitRow(INSERT, child);
  }
  emit(END, 0, 0);
}

/** Parents come first, so that a node only ever moves into one that is in its final place. */
function diffNode(next: i32): void {
  const old = read(next, MATCH);
  if (isMatched(next)) {
    if (read(old, SHAPE) === read(next, SHAPE)) return;
    if (read(old, CONTENT) !== read(next, CONTENT)) emit(UPDATE, old, next);
    matchChildren(old, next);
    if (isRearranged(old, next)) {
      emit(CHILDREN, old, 0);
      for (let child = read(old, FIRST_CHILD); child < endOfChildren(old); child++) {
        if (!isMatched(child) && !has(child, HOLDS_BOUND)) emitRow(REMOVE, child);
      }
      placeChildren(next);
    }
  } else {
    if (!has(next, HOLDS_BOUND)) return;
    emit(CHILDREN, next, 0);
    placeChildren(next);
  }
  for (let child = read(next, FIRST_CHILD); child < endOfChildren(next); child++) diffNode(child);
}

/** A node that others had to leave goes last, so that they are never out of the page. */
function removeEmptied(): void {
  for (let node = 2; node < nodeCount; node++) {
    if (has(node, IS_NEW) || isMatched(node) || !has(node, HOLDS_BOUND)) continue;
    const parent = read(node, PARENT);
    if (!isMatched(parent) || read(parent, SHAPE) === read(read(parent, MATCH), SHAPE)) continue;
    emit(REMOVE, node, 1);
  }
}

/** Returns the word at which the records go. No token is greater than `tokens`. */
export function prepare(nodes: i32, tokens: i32): i32 {
  const records = roomForRows(nodes);
  const census = records + RECORD_WORDS * nodes;
  nodeCount = nodes;
  stream = census + 2 * (tokens + nodes + 1) + 3;
  placeRecords(records);
  placeCensus(census);
  reserve(stream + 3 * (4 * nodes + 4));
  return records;
}

/** Returns the word at which the operations start. */
export function diff(): i32 {
  survey(nodeCount);
  match(0, 1);
  startStream(stream);
  diffNode(1);
  removeEmptied();
  emit(END, 0, 0);
  return stream;
}
