import { planInJs } from './js-planner.js';
import { END, INSERT, REMOVE, type Operations } from '../operations.js';
import { createWasmPlanner } from './wasm-planner.js';

/** `pinned` is the old index of a row that must not move, or -1. */
export type Planner = (
  oldKeys: readonly unknown[],
  newKeys: readonly unknown[],
  pinned: number,
) => Operations;

let planner: Planner | undefined;

// Chosen on first need, since a refused attempt is logged as a Content-Security-Policy violation.
function getPlanner(): Planner {
  try {
    return (planner ??= createWasmPlanner());
  } catch {
    return (planner = planInJs);
  }
}

export const planList: Planner = (oldKeys, newKeys, pinned) =>
  oldKeys.length && newKeys.length
    ? getPlanner()(oldKeys, newKeys, pinned)
    : [REMOVE, 0, oldKeys.length, INSERT, 0, newKeys.length, END];

export const patcher = {
  /** Where changes of structure are planned: `'js'` on a page that forbids WebAssembly. */
  get backend(): 'wasm' | 'js' {
    return getPlanner() === planInJs ? 'js' : 'wasm';
  },
};
