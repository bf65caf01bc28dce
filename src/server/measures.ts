/** What the server counts or times. middleware/metrics.ts says what each means. */
export type Measure =
  | 'sessions'
  | 'sessionMemory'
  | 'reconnect'
  | 'resume'
  | 'resumeFailure'
  | 'eviction'
  | 'unknownEvent'
  | 'patch'
  | 'patchBytes'
  | 'patchMismatch'
  | 'resourceDuration'
  | 'resourceError'
  | 'actionDuration'
  | 'actionError'
  | 'schemaMismatch'
  | 'persistedBytes'
  | 'refusedPersistWrite'
  | 'refusedSignalWrite'
  | 'coldDeploy'
  | 'socketError';

/** Tells a route's middleware of something that is neither a request nor an event. */
export type Observe = (measure: Measure, value?: number, label?: string) => void;
