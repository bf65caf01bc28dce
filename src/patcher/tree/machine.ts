// What wasm/machine.ts is to the differ in WebAssembly, this is to the same source as JavaScript.

export let words = /* @__PURE__ */ new Int32Array();

export function get(word: number): number {
  return words[word]!;
}

export function set(word: number, value: number): void {
  words[word] = value;
}

export function reserve(word: number): void {
  if (word < words.length) return;
  const before = words;
  words = new Int32Array(word + 1);
  words.set(before);
}

export function leadingZeros(value: number): number {
  return Math.clz32(value);
}

export function scatter(value: number): number {
  return Math.imul(value, 0x9e3779b1);
}
