export { createHandler, type HandlerOptions } from './handler.js';
export { logging, type LogEntry, type LoggingOptions } from './middleware/logging.js';
export { openTelemetry, type OpenTelemetryOptions } from './middleware/open-telemetry.js';
export { prometheus, type PrometheusOptions } from './middleware/prometheus.js';
export { recovery, type RecoveryOptions } from './middleware/recovery.js';
export * from './render/index.js';
