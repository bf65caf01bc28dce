import { diff, prepare } from './js-tree-differ.generated.js';
import { CHILDREN, END, WORDS } from '../operations.js';
import { treeDifferBase64 } from './tree-differ.generated.js';
import { words } from './machine.js';

/** wasm/tree-differ.ts, running as WebAssembly or as JavaScript. */
export interface Differ {
  prepare(nodes: number, tokens: number): number;
  diff(): number;
  /** A view of its memory, good until the next call. */
  words(): Int32Array;
}

export const jsDiffer: Differ = { prepare, diff, words: () => words };

/** Throws where WebAssembly is missing or forbidden. */
export function createWasmDiffer(): Differ {
  const bytes = Uint8Array.from(atob(treeDifferBase64), (char) => char.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  const { memory, ...calls } = exports as unknown as Differ & { memory: WebAssembly.Memory };
  return { ...calls, words: () => new Int32Array(memory.buffer) };
}

let chosen: Differ | undefined;

// Chosen on first need, since a refused attempt is logged as a Content-Security-Policy violation.
export function getDiffer(): Differ {
  try {
    return (chosen ??= createWasmDiffer());
  } catch {
    return (chosen = jsDiffer);
  }
}

/** Gives the differ its records, and returns a copy of its operations without the last END. */
export function runDiffer(
  differ: Differ,
  records: Int32Array,
  nodes: number,
  tokens: number,
): Int32Array {
  const place = differ.prepare(nodes, tokens);
  differ.words().set(records, place);
  const start = differ.diff();
  const memory = differ.words();
  let end = start;
  for (let isInList = false; isInList || memory[end] !== END; end += WORDS) {
    if (memory[end] === CHILDREN || memory[end] === END) isInList = !isInList;
  }
  return memory.slice(start, end);
}
