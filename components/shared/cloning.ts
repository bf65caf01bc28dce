/** Gives a clone the value that its original was changed to, if any, as a native input does. */
export function withValue(clone: Node, value: unknown): Node {
  return value === undefined ? clone : Object.assign(clone, { value });
}
