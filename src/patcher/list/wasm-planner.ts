import { listPlannerBase64 } from './list-planner.generated.js';
import { END } from '../operations.js';
import type { Planner } from './plan.js';

interface ListPlannerExports {
  memory: WebAssembly.Memory;
  plan(oldCount: number, newCount: number, pinned: number): number;
}

const WORDS_PER_PAGE = 16384;

/** Small whole numbers stand for themselves; any other key gets a negative number. */
function writeKeys(words: Int32Array, lists: (readonly unknown[])[]): void {
  const ids = new Map<unknown, number>();
  let at = 0;
  for (const keys of lists) {
    for (const key of keys) {
      let id = typeof key === 'number' && (key & 0x7fffffff) === key ? key : ids.get(key);
      if (id === undefined) ids.set(key, (id = -1 - ids.size));
      words[at++] = id;
    }
  }
}

/** Throws where WebAssembly is missing or forbidden. See wasm/list-planner.ts for the layout. */
export function createWasmPlanner(): Planner {
  const bytes = Uint8Array.from(atob(listPlannerBase64), (char) => char.charCodeAt(0));
  const instance = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  const { memory, plan } = instance.exports as unknown as ListPlannerExports;

  return (oldKeys, newKeys, pinned) => {
    const missingWords = oldKeys.length + newKeys.length - memory.buffer.byteLength / 4;
    if (missingWords > 0) memory.grow(Math.ceil(missingWords / WORDS_PER_PAGE));
    writeKeys(new Int32Array(memory.buffer), [oldKeys, newKeys]);

    const start = plan(oldKeys.length, newKeys.length, pinned);
    // Growing replaces the buffer, so the view is made after the call.
    const words = new Int32Array(memory.buffer);
    let end = start;
    while (words[end] !== END) end += 3;
    // A copy, because applying it can render a nested list, which plans in the same memory.
    return words.slice(start, end + 1);
  };
}
