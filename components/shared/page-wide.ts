/**
 * One value for every copy of the library on the page, made by the first that asks. Copies of other
 * versions use it too, so a change to its shape needs a new `name`.
 */
export function pageWide<Value extends object>(name: string, initial: Value): Value {
  const shelf = globalThis as unknown as Record<symbol, Value | undefined>;
  return (shelf[Symbol.for(`tagwright.${name}`)] ??= initial);
}
