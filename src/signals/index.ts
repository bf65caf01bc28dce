export {
  asyncEffect,
  asyncState,
  resource,
  suspense,
  type AsyncState,
  type Outcome,
  type Resource,
  type Task,
} from './async.js';
export { collector, type Collector } from './collector.js';
export { computed } from './computed.js';
export { DevTools, trackState, type Change } from './dev-tools.js';
export { effect, type EffectCallback } from './effect.js';
export { ErrorBoundary, safeEffect, safeWatch } from './error-boundary.js';
export { untrack } from './graph.js';
export { pause, resume } from './pause.js';
export { batch } from './scheduler.js';
export { scope } from './scope.js';
export { signal, type ReadonlySignal, type Signal } from './signal.js';
export {
  collection,
  filteredCollection,
  type Collection,
  type ReadonlyCollection,
} from './state/collection.js';
export { notify } from './state/notify.js';
export { isReactive, toRaw } from './state/registry.js';
export { snapshot } from './state/snapshot.js';
export { state } from './state/state.js';
export { store, type Store } from './state/store.js';
export { isStorageAvailable, type StorageType } from './storage/area.js';
export { autoSave, type AutoSave, type AutoSaveOptions } from './storage/auto-save.js';
export { reactiveStorage, watchStorage, type ReactiveStorage } from './storage/reactive-storage.js';
export type { StorageError, StorageProblem } from './storage/stored-item.js';
export { watch } from './watch.js';
