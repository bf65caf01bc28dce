const MILLISECONDS_PER_SAMPLE = 20;

/**
 * Makes a trial's `step` and `units` for work of microseconds. `repeat(count)` does the work that
 * many times. The count doubles until it fills a sample, which also bounds a slow contender's work.
 */
export async function loop(repeat) {
  for (let units = 2; ; units *= 2) {
    const start = performance.now();
    await repeat(units);
    if (performance.now() - start > MILLISECONDS_PER_SAMPLE) {
      return { units, step: () => repeat(units) };
    }
  }
}
