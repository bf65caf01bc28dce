// The node states of alien-signals, which exports them only as a const enum. This module imports
// nothing, since only then does esbuild put the numbers in place of the names.

/** The node has a value that others can depend on. */
export const MUTABLE = 1;
/** The node wants `notify()` when something upstream is written. */
export const WATCHING = 2;
/** The node's function is on the stack. */
export const RUNNING = 4;
/** While running, the node wrote to something it had read. */
export const SELF_WRITTEN = 8;
/** A direct dependency has changed. */
export const DIRTY = 16;
/** Something upstream was written; whether that changed a dependency is not known yet. */
export const PENDING = 32;
