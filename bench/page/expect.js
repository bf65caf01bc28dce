/** Fails the run unless a result is what it should be. */
export function expectSame(what, actual, expected) {
  if (Object.is(actual, expected)) return;
  throw new Error(`${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}.`);
}
