// AssemblyScript. Matches two lists of keys, and chooses the most rows that can stay in place.
//
// Memory is one run of 32-bit words. The caller writes the keys; the rest is laid out per call:
//
//   oldKeys  [oldCount]
//   newKeys  [newCount]
//   heads    [capacity]  the first unmatched old index with the key of that slot, or NONE
//   slots    [capacity]  hash table: an old index that has the slot's key, or NONE
//   twins    [oldCount]  the next old index with the same key, or NONE; MATCHED once taken
//   sources  [newCount]  the old index that each new row reuses, or NONE
//   links    [newCount]  the new index before this one in its run; STAYS once chosen
//   tails    [newCount]  the new index that ends the best increasing run of each length
import { get, leadingZeros, reserve, scatter, set } from './machine';

export const NONE = -1;
const MATCHED = -2;
const STAYS = -2;

// Where each region starts, in words.
let slots = 0;
let twins = 0;
let sources = 0;
let links = 0;

/** The most words that `matchRows` uses for this many keys, old and new together. */
export function roomForRows(count: i32): i32 {
  return 13 * count + 16;
}

/** The old index that a new row reuses, or NONE. */
export function sourceOf(index: i32): i32 {
  return get(sources + index);
}

/** Whether a new row is already in place. */
export function stays(index: i32): bool {
  return get(links + index) === STAYS;
}

export function isReused(oldIndex: i32): bool {
  return get(twins + oldIndex) === MATCHED;
}

/** The word of the slot that holds `key`, or of the empty one where it belongs. */
function findSlot(key: i32): i32 {
  const mask = twins - slots - 1;
  let slot = scatter(key) >>> leadingZeros(mask);
  while (get(slots + slot) !== NONE) {
    if (get(get(slots + slot)) === key) break;
    slot = (slot + 1) & mask;
  }
  return slots + slot;
}

/** Fills `sources`. Rows that share a key are paired in order. */
function matchKeys(oldCount: i32, newCount: i32, capacity: i32): void {
  for (let index = oldCount - 1; index >= 0; index--) {
    const slot = findSlot(get(index));
    set(twins + index, get(slot - capacity));
    set(slot, index);
    set(slot - capacity, index);
  }
  for (let index = 0; index < newCount; index++) {
    const head = findSlot(get(oldCount + index)) - capacity;
    const source = get(head);
    set(sources + index, source);
    if (source === NONE) continue;
    set(head, get(twins + source));
    set(twins + source, MATCHED);
  }
}

/** Marks a longest increasing run of `sources`, through `pinned` if given: those rows stay put. */
function chooseStayingRows(newCount: i32, pinned: i32): void {
  // One word on, so that the run of no length has a tail too: NONE.
  const tails = links + newCount + 1;
  let length = 0;
  let isPastPinned = pinned === NONE;
  for (let index = 0; index < newCount; index++) {
    const source = sourceOf(index);
    if (source === NONE) continue;
    if (source === pinned) isPastPinned = true;
    // A row that crosses the pinned one has to move.
    if (source < pinned === isPastPinned) continue;

    let low = 0;
    let high = length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sourceOf(get(tails + middle)) < source) low = middle + 1;
      else high = middle;
    }
    set(links + index, get(tails + low - 1));
    set(tails + low, index);
    if (low === length) length++;
  }

  let index = get(tails + length - 1);
  while (index !== NONE) {
    const previous = get(links + index);
    set(links + index, STAYS);
    index = previous;
  }
}

/**
 * `pinned` is the old index of a row that must not move, or NONE. Returns the first word that the
 * answers do not need. Three words for each key, and six more, are reserved from there on.
 */
export function matchRows(oldCount: i32, newCount: i32, pinned: i32): i32 {
  // At least twice the keys, so that probes stay short and always reach an empty slot.
  const capacity = 2 << (32 - leadingZeros(oldCount));
  const heads = oldCount + newCount;
  slots = heads + capacity;
  twins = slots + capacity;
  sources = twins + oldCount;
  links = sources + newCount;
  const end = links + newCount;
  reserve(end + 3 * heads + 6);
  for (let word = heads; word <= end; word++) set(word, NONE);

  matchKeys(oldCount, newCount, capacity);
  chooseStayingRows(newCount, isReused(pinned) ? pinned : NONE);
  return end;
}
