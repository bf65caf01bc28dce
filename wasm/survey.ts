// AssemblyScript. What the tree differ learns about both trees as wholes, from the leaves up.
import { clearCensus, soleCounterpart, takeCensus } from './census';
import { get, leadingZeros, scatter, set } from './machine';
import {
  CHILD_COUNT,
  CONTENT,
  FIRST_CHILD,
  HAS_FOCUS,
  HOLDS_BOUND,
  IDENTITY,
  IS_NEW,
  LIKENESS,
  MATCH,
  PARENT,
  SHAPE,
  WEIGHT,
  endOfChildren,
  has,
  isMatched,
  match,
  read,
  setFlag,
  write,
} from './nodes';
import { NONE } from './rows';

// What a node counts for when its parent looks for its old self.
const EQUAL_WEIGHT = 1;
const BOUND_WEIGHT = 16;
const FOCUS_WEIGHT = 1 << 22;

function hashOf(node: i32): i32 {
  let hash = scatter(read(node, CONTENT));
  for (let child = read(node, FIRST_CHILD); child < endOfChildren(node); child++) {
    hash = scatter(hash ^ (hash >>> 15) ^ read(child, SHAPE));
  }
  return hash;
}

function isSameShape(one: i32, other: i32): bool {
  const count = read(one, CHILD_COUNT);
  if (read(one, CONTENT) !== read(other, CONTENT)) return false;
  if (count !== read(other, CHILD_COUNT)) return false;
  for (let index = 0; index < count; index++) {
    const shape = read(read(one, FIRST_CHILD) + index, SHAPE);
    if (shape !== read(read(other, FIRST_CHILD) + index, SHAPE)) return false;
  }
  return true;
}

/**
 * Fills SHAPE, with a hash table of nodes at the start of memory. A hash only says where to look:
 * nodes share a shape once their content and their children's shapes have been compared.
 */
function findShapes(count: i32): void {
  const shift = leadingZeros(count) - 1;
  const mask = -1 >>> shift;
  for (let slot = 0; slot <= mask; slot++) set(slot, NONE);
  for (let node = count - 1; node >= 0; node--) {
    let slot = hashOf(node) >>> shift;
    while (get(slot) !== NONE && !isSameShape(get(slot), node)) slot = (slot + 1) & mask;
    if (get(slot) === NONE) set(slot, node);
    write(node, SHAPE, get(slot) + 1);
  }
}

function bindIdentities(count: i32): void {
  clearCensus(IDENTITY, 0, count);
  takeCensus(IDENTITY, 0, count);
  for (let node = count - 1; node > 1; node--) {
    const old = soleCounterpart(node, IDENTITY);
    if (old !== NONE) match(old, node);
  }
  for (let node = count - 1; node > 1; node--) {
    if (isMatched(node) || has(node, HOLDS_BOUND)) setFlag(read(node, PARENT), HOLDS_BOUND, true);
  }
}

/** A weighted majority vote, which needs no more than the leader and its lead. */
function vote(node: i32, candidate: i32, weight: i32): void {
  const lead = read(node, WEIGHT) + (read(node, LIKENESS) === candidate ? weight : -weight);
  if (lead < 0) write(node, LIKENESS, candidate);
  write(node, WEIGHT, lead < 0 ? -lead : lead);
}

/** Each new node votes that its parent is the parent of its own old self. */
function findLikenesses(count: i32): void {
  clearCensus(SHAPE, 0, count);
  takeCensus(SHAPE, 0, count);
  for (let node = count - 1; node > 1; node--) {
    if (!has(node, IS_NEW)) continue;
    const known = isMatched(node) ? read(node, MATCH) : soleCounterpart(node, SHAPE);
    const old = known === NONE ? read(node, LIKENESS) : known;
    if (old <= 0) continue;

    let weight = read(node, WEIGHT) + (isMatched(node) ? BOUND_WEIGHT : EQUAL_WEIGHT);
    if (known !== NONE && has(old, HAS_FOCUS)) weight |= FOCUS_WEIGHT;
    write(node, LIKENESS, old);
    vote(read(node, PARENT), read(old, PARENT), weight);
    // Of several new nodes that are like one old node, it takes the likest.
    if (weight >= read(old, WEIGHT)) {
      write(old, LIKENESS, node);
      write(old, WEIGHT, weight);
    }
  }
}

export function survey(count: i32): void {
  for (let node = 0; node < count; node++) {
    write(node, MATCH, NONE);
    write(node, LIKENESS, NONE);
    write(node, WEIGHT, 0);
  }
  findShapes(count);
  bindIdentities(count);
  findLikenesses(count);
}
