// AssemblyScript. All that the other files ask of WebAssembly. They keep to what is TypeScript as
// well, so that they also run as JavaScript, on src/patcher/tree/machine.ts.

export function get(word: i32): i32 {
  return load<i32>(word << 2);
}

export function set(word: i32, value: i32): void {
  store<i32>(word << 2, value);
}

/** Makes memory reach as far as `word`. */
export function reserve(word: i32): void {
  // A page is 2 ** 14 words.
  const missingPages = (word >> 14) + 1 - memory.size();
  if (missingPages > 0) memory.grow(missingPages);
}

export function leadingZeros(value: i32): i32 {
  return clz(value);
}

/** Fibonacci hashing: the high bits spread consecutive and evenly spaced values alike. */
export function scatter(value: i32): i32 {
  return value * <i32>0x9e3779b1;
}
