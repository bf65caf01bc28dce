import type { Measure } from '../measures.js';

export type MetricName =
  Measure | 'request' | 'requestDuration' | 'event' | 'eventError' | 'eventDuration';

/**
 * Each has the label `route` too. A name says its kind: a counter's ends in `_total`, a histogram's
 * in `_seconds`, and any other is a gauge's.
 */
export const metrics: Record<MetricName, [name: string, help: string, ...labels: string[]]> = {
  request: ['http_requests_total', 'HTTP requests answered.', 'method', 'status'],
  requestDuration: ['http_request_duration_seconds', 'Time until a response starts.', 'method'],
  resourceDuration: ['resource_duration_seconds', 'Time that loaders and resources take.'],
  resourceError: ['resource_errors_total', 'Loaders and resources that failed.'],
  actionDuration: ['action_duration_seconds', 'Time that actions and async tasks take.'],
  actionError: ['action_errors_total', 'Actions and async tasks that failed.'],
  sessions: ['sessions', 'Live sessions in memory, with a socket or without.', 'state'],
  sessionMemory: [
    'session_memory_bytes',
    'Estimated size of the trees, patches and persistent values of sessions.',
  ],
  reconnect: ['reconnects_total', 'Sockets that asked to resume a session.'],
  resume: ['resumes_total', 'Sessions resumed.', 'by'],
  resumeFailure: ['resume_failures_total', 'Sessions that could not be resumed.', 'reason'],
  eviction: ['evictions_total', 'Sessions removed from memory.', 'reason'],
  event: ['events_total', 'Live events handled.', 'type'],
  eventError: ['event_errors_total', 'Live events that failed.', 'type'],
  eventDuration: [
    'event_duration_seconds',
    'Time to handle, store and answer a live event.',
    'type',
  ],
  unknownEvent: ['unknown_events_total', 'Live events for a handler that is not on the page.'],
  patch: ['patches_total', 'Patches and snapshots sent.'],
  patchBytes: ['patch_bytes_total', 'Size of the patches and snapshots sent.'],
  patchMismatch: ['patch_mismatches_total', 'Patches that a client could not apply.'],
  schemaMismatch: ['schema_mismatches_total', 'Stored values of another version.', 'outcome'],
  persistedBytes: ['persisted_bytes_total', 'Size of the sessions written to the store.'],
  refusedPersistWrite: [
    'persist_refusals_total',
    'Writes to persistent signals past a budget.',
    'budget',
  ],
  refusedSignalWrite: [
    'signal_write_refusals_total',
    'Other writes to persistent or shared signals that were refused.',
    'reason',
  ],
  coldDeploy: ['cold_deploys_total', 'Pages reloaded without their state, as the app allows.'],
  socketError: ['socket_errors_total', 'Sockets refused or cut off.', 'reason'],
};
