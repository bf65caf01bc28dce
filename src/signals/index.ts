export { computed } from './computed.js';
export { effect, type EffectCallback } from './effect.js';
export { untrack } from './graph.js';
export { batch } from './scheduler.js';
export { scope } from './scope.js';
export { signal, type ReadonlySignal, type Signal } from './signal.js';
