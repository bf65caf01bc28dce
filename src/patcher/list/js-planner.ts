import { END, INSERT, KEEP, MOVE, REMOVE, type Operations } from '../operations.js';

/** For each new key, the old index it reuses or -1. Rows that share a key are paired in order. */
function matchKeys(oldKeys: readonly unknown[], newKeys: readonly unknown[]): number[] {
  const unmatched = new Map<unknown, number[]>();
  for (let index = oldKeys.length - 1; index >= 0; index--) {
    const twins = unmatched.get(oldKeys[index]);
    if (twins) twins.push(index);
    else unmatched.set(oldKeys[index], [index]);
  }
  return newKeys.map((key) => unmatched.get(key)?.pop() ?? -1);
}

function longestIncreasing(numbers: number[]): Set<number> {
  const tails: number[] = [];
  const links = new Map<number, number | undefined>();
  for (const number of numbers) {
    let low = 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if (tails[middle]! < number) low = middle + 1;
      else high = middle;
    }
    links.set(number, tails[low - 1]);
    tails[low] = number;
  }
  const run = new Set<number>();
  for (let number = tails.at(-1); number !== undefined; number = links.get(number)) run.add(number);
  return run;
}

/** The planner for pages that forbid WebAssembly. It makes the same moves. */
export function planInJs(
  oldKeys: readonly unknown[],
  newKeys: readonly unknown[],
  pinned: number,
): Operations {
  const sources = matchKeys(oldKeys, newKeys);
  const pinnedAt = pinned < 0 ? -1 : sources.indexOf(pinned);
  const staying = longestIncreasing(
    // A row that crosses the pinned one has to move.
    sources.filter(
      (source, at) => source >= 0 && (pinnedAt < 0 || source < pinned === at < pinnedAt),
    ),
  );

  const operations: number[] = [];
  const reused = new Set(sources);
  oldKeys.forEach((_, index) => reused.has(index) || operations.push(REMOVE, index, 1));
  sources.forEach((source, index) => {
    if (source < 0) operations.push(INSERT, index, 1);
    else operations.push(staying.has(source) ? KEEP : MOVE, source, 1);
  });
  operations.push(END);
  return operations;
}
