/** Throws unless `count` is a number of things that a tag can draw, such as cells or stars. */
export function checkCount(name: string, count: number): void {
  if (!Number.isInteger(count) || count < 1 || count > 100)
    throw new RangeError(`${name} must be a whole number from 1 to 100, not ${count}.`);
}
