export { attachLive, type AttachOptions } from './attach.js';
export type { LiveEvent } from './live-event.js';
export type { LiveOptions } from './options.js';
export type { LiveProps, LiveSubmit } from './props.js';
export { persistent, type PersistentOptions } from './state/persistent.js';
export { shared, type SharedOptions, type SharedSignal } from './state/shared.js';
export { memoryStore } from './stores/memory.js';
export { redisStore, type RedisOptions } from './stores/redis.js';
export type { LiveStore } from './stores/store.js';
