// AssemblyScript. Matches the children of an old node with those of a new one, surest signs first.
// Each range of nodes is given as its first and the one after its last.
import { clearCensus, soleCounterpart, takeCensus } from './census';
import { set } from './machine';
import {
  CONTENT,
  FIRST_CHILD,
  HAS_FOCUS,
  IS_TEXT,
  KEY,
  LIKENESS,
  MATCH,
  PARENT,
  SHAPE,
  STAYS,
  TYPE,
  endOfChildren,
  has,
  isMatched,
  match,
  read,
  setFlag,
} from './nodes';
import { NONE, matchRows, sourceOf, stays } from './rows';

// The children being matched.
let oldStart = 0;
let oldEnd = 0;
let newStart = 0;
let newEnd = 0;

/** Text has its turn after the elements, so that no element moves for the sake of white space. */
let isTurnOfText = false;

/** Whether it may be matched by something other than a key. */
function isFree(node: i32): bool {
  return !isMatched(node) && read(node, KEY) === 0 && has(node, IS_TEXT) === isTurnOfText;
}

function matchIfFree(old: i32, next: i32): void {
  if (isFree(old) && isFree(next) && read(old, TYPE) === read(next, TYPE)) match(old, next);
}

function countFree(from: i32, to: i32): i32 {
  let count = 0;
  for (let node = from; node < to; node++) if (isFree(node)) count++;
  return count;
}

function hasFreeOnBothSides(): bool {
  return countFree(oldStart, oldEnd) > 0 && countFree(newStart, newEnd) > 0;
}

/** A node that takes no part gets a key that no other has. */
function writeKeys(word: i32, field: i32, from: i32, to: i32): void {
  for (let node = from; node < to; node++) {
    const takesPart = field === KEY ? !isMatched(node) && read(node, KEY) !== 0 : isFree(node);
    set(word + node - from, takesPart ? read(node, field) : ~node);
  }
}

/** Matches the nodes that agree in `field`, first with first. Text is made anew, never moved. */
function matchInOrder(field: i32, oldFrom: i32, oldTo: i32, newFrom: i32, newTo: i32): void {
  writeKeys(0, field, oldFrom, oldTo);
  writeKeys(oldTo - oldFrom, field, newFrom, newTo);
  matchRows(oldTo - oldFrom, newTo - newFrom, NONE);
  for (let next = newFrom; next < newTo; next++) {
    const source = sourceOf(next - newFrom);
    if (source === NONE || (isTurnOfText && !stays(next - newFrom))) continue;
    match(oldFrom + source, next);
    if (isTurnOfText) setFlag(next, STAYS, true);
  }
}

function matchLikenesses(parent: i32): void {
  for (let next = newStart; next < newEnd; next++) {
    const old = read(next, LIKENESS);
    if (old > 0 && read(old, PARENT) === parent && read(old, LIKENESS) === next) {
      matchIfFree(old, next);
    }
  }
}

function matchSole(field: i32): void {
  clearCensus(field, oldStart, oldEnd);
  clearCensus(field, newStart, newEnd);
  takeCensus(field, oldStart, oldEnd);
  takeCensus(field, newStart, newEnd);
  for (let next = newStart; next < newEnd; next++) {
    const old = soleCounterpart(next, field);
    if (old !== NONE) matchIfFree(old, next);
  }
}

/** With as many nodes as before, each has most likely changed where it stands. */
function matchByPosition(oldFrom: i32, oldTo: i32, newFrom: i32, newTo: i32): void {
  if (countFree(oldFrom, oldTo) !== countFree(newFrom, newTo)) return;
  let old = oldFrom;
  for (let next = newFrom; next < newTo; next++) {
    if (!isFree(next)) continue;
    while (!isFree(old)) old++;
    if (read(old, TYPE) !== read(next, TYPE)) return;
    match(old, next);
  }
}

/** Matches within each gap between the nodes that stay, where a match costs no move. */
function matchInGaps(field: i32): void {
  let oldFrom = oldStart;
  let newFrom = newStart;
  for (let newTo = newStart; newTo <= newEnd; newTo++) {
    if (newTo < newEnd && !has(newTo, STAYS)) continue;
    const oldTo = newTo < newEnd ? read(newTo, MATCH) : oldEnd;
    if (oldFrom < oldTo && newFrom < newTo) {
      if (field === SHAPE) matchByPosition(oldFrom, oldTo, newFrom, newTo);
      matchInOrder(field, oldFrom, oldTo, newFrom, newTo);
    }
    oldFrom = oldTo + 1;
    newFrom = newTo + 1;
  }
}

/** Sets STAYS on the most matches that can stay, the one with the focus among them. */
function chooseStaying(): void {
  const oldCount = oldEnd - oldStart;
  let pinned = NONE;
  for (let old = oldStart; old < oldEnd; old++) {
    set(old - oldStart, old);
    if (has(old, HAS_FOCUS)) pinned = old - oldStart;
  }
  for (let next = newStart; next < newEnd; next++) {
    set(oldCount + next - newStart, read(next, MATCH));
  }
  matchRows(oldCount, newEnd - newStart, pinned);
  for (let next = newStart; next < newEnd; next++) setFlag(next, STAYS, stays(next - newStart));
}

function matchElementsInGaps(field: i32): void {
  if (!hasFreeOnBothSides()) return;
  chooseStaying();
  matchInGaps(field);
}

export function matchChildren(old: i32, next: i32): void {
  oldStart = read(old, FIRST_CHILD);
  oldEnd = endOfChildren(old);
  newStart = read(next, FIRST_CHILD);
  newEnd = endOfChildren(next);

  isTurnOfText = false;
  matchInOrder(KEY, oldStart, oldEnd, newStart, newEnd);
  matchLikenesses(old);
  matchSole(SHAPE);
  matchSole(TYPE);
  matchElementsInGaps(SHAPE);
  matchElementsInGaps(CONTENT);
  matchElementsInGaps(TYPE);
  if (hasFreeOnBothSides()) matchInOrder(SHAPE, oldStart, oldEnd, newStart, newEnd);
  chooseStaying();

  isTurnOfText = true;
  matchInGaps(CONTENT);
  matchInGaps(TYPE);
}
