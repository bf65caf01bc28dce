// Stands in for WebAssembly with the AssemblyScript source, bundled as JavaScript over one
// Int32Array. Tagwright cannot tell, so all else stays as it is with WASM.
import { reserve, words } from '../../../src/patcher/tree/machine.ts';
import { plan } from '../../../wasm/list-planner.ts';
import { diff, prepare } from '../../../wasm/tree-differ.ts';

const WORDS_PER_PAGE = 16384;

const memory = {
  get buffer() {
    return words.buffer;
  },
  grow: (pages) => reserve(words.length + pages * WORDS_PER_PAGE),
};

globalThis.WebAssembly = {
  Module: class {},
  Instance: class {
    exports = { memory, plan, prepare, diff };
  },
};

export const backend = 'wasm';
