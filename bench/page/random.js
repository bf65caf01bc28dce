/** Returns a function that gives whole numbers below a limit, the same ones for every contender. */
export function seededRandom(seed = 1) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}
