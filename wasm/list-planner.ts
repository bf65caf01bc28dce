// AssemblyScript. Plans the change from one list of keys to another with the fewest moves.
// The operation format is described in src/patcher/operations.ts.
//
// Memory is one run of 32-bit words. The caller writes the keys; the rest is laid out per call:
//
//   oldKeys  [oldCount]
//   newKeys  [newCount]
//   slots    [capacity]  hash table: an old index that has the slot's key, or NONE
//   heads    [capacity]  the first old index with that key that is still unmatched, or NONE
//   twins    [oldCount]  the next old index with the same key, or NONE; MATCHED once taken
//   sources  [newCount]  the old index that each new row reuses, or NONE
//   tails    [newCount]  the new index that ends the best increasing run of each length
//   links    [newCount]  the new index before this one in its run; STAYS once chosen
//   stream   [3 * (oldCount + newCount) + 1]  the result

const END = 0;
const REMOVE = 1;
const KEEP = 2;
const MOVE = 3;
const INSERT = 4;

const NONE = -1;
const MATCHED = -2;
const STAYS = -2;

// Where each region starts, in words.
let newKeys = 0;
let slots = 0;
let heads = 0;
let twins = 0;
let sources = 0;
let tails = 0;
let links = 0;
let stream = 0;

let streamEnd = 0;
let capacityBits = 0;

function get(word: i32): i32 {
  return load<i32>(word << 2);
}

function set(word: i32, value: i32): void {
  store<i32>(word << 2, value);
}

function layOut(oldCount: i32, newCount: i32): void {
  // At least twice the keys, so that probes stay short and always reach an empty slot.
  capacityBits = 33 - clz(oldCount);
  newKeys = oldCount;
  slots = newKeys + newCount;
  heads = slots + (1 << capacityBits);
  twins = heads + (1 << capacityBits);
  sources = twins + oldCount;
  tails = sources + newCount;
  links = tails + newCount;
  stream = streamEnd = links + newCount;

  const wordsPerPage = 16384;
  const missingPages = (stream + 3 * (oldCount + newCount)) / wordsPerPage + 1 - memory.size();
  if (missingPages > 0) memory.grow(missingPages);
  for (let word = slots; word < twins; word++) set(word, NONE);
}

/** The slot that holds `key`, or the empty one where it belongs. */
function findSlot(key: i32): i32 {
  // Fibonacci hashing spreads consecutive and evenly spaced ids alike.
  let slot = (key * <i32>0x9e3779b1) >>> (32 - capacityBits);
  while (get(slots + slot) !== NONE && get(get(slots + slot)) !== key) {
    slot = (slot + 1) & ((1 << capacityBits) - 1);
  }
  return slot;
}

/** Fills `sources`. Rows that share a key are paired in order. */
function matchKeys(oldCount: i32, newCount: i32): void {
  for (let index = oldCount - 1; index >= 0; index--) {
    const slot = findSlot(get(index));
    set(twins + index, get(heads + slot));
    set(slots + slot, index);
    set(heads + slot, index);
  }
  for (let index = 0; index < newCount; index++) {
    const head = heads + findSlot(get(newKeys + index));
    const source = get(head);
    set(sources + index, source);
    if (source === NONE) continue;
    set(head, get(twins + source));
    set(twins + source, MATCHED);
  }
}

/** Marks a longest increasing run of `sources`, through `pinned` if given: those rows stay put. */
function chooseStayingRows(newCount: i32, pinned: i32): void {
  let length = 0;
  let isPastPinned = false;
  for (let index = 0; index < newCount; index++) {
    const source = get(sources + index);
    set(links + index, NONE);
    if (source === NONE) continue;
    if (source === pinned) isPastPinned = true;
    // A row that crosses the pinned one has to move.
    if (pinned !== NONE && source < pinned === isPastPinned) continue;

    let low = 0;
    let high = length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (get(sources + get(tails + middle)) < source) low = middle + 1;
      else high = middle;
    }
    if (low > 0) set(links + index, get(tails + low - 1));
    set(tails + low, index);
    if (low === length) length++;
  }

  let index = length > 0 ? get(tails + length - 1) : NONE;
  while (index !== NONE) {
    const previous = get(links + index);
    set(links + index, STAYS);
    index = previous;
  }
}

/** Appends an operation on one row, extending the last one where it can. */
function emit(code: i32, index: i32): void {
  const last = streamEnd - 3;
  if (last >= stream && get(last) === code && get(last + 1) + get(last + 2) === index) {
    set(last + 2, get(last + 2) + 1);
    return;
  }
  set(streamEnd++, code);
  set(streamEnd++, index);
  set(streamEnd++, 1);
}

/**
 * `pinned` is the old index of a row that must not move, or -1.
 * Returns the word at which the operations start.
 */
export function plan(oldCount: i32, newCount: i32, pinned: i32): i32 {
  layOut(oldCount, newCount);
  matchKeys(oldCount, newCount);
  chooseStayingRows(newCount, pinned !== NONE && get(twins + pinned) === MATCHED ? pinned : NONE);

  for (let index = 0; index < oldCount; index++) {
    if (get(twins + index) !== MATCHED) emit(REMOVE, index);
  }
  for (let index = 0; index < newCount; index++) {
    const source = get(sources + index);
    if (source === NONE) emit(INSERT, index);
    else emit(get(links + index) === STAYS ? KEEP : MOVE, source);
  }
  set(streamEnd, END);
  return stream;
}
