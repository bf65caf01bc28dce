import type { Counter, Histogram, Registry } from 'prom-client';
import type { Middleware } from '../../app/types.js';
import { importPeer } from '../../peers/import-peer.js';
import { METHODS } from '../endpoint.js';
import { metrics, type MetricName } from './metrics.js';

export interface PrometheusOptions {
  /** Starts each name. By default `tagwright`. */
  namespace?: string;
  /** Follows the namespace. */
  subsystem?: string;
  /** Put on every series. */
  constLabels?: Record<string, string>;
  /** For the durations, in seconds. */
  buckets?: readonly number[];
  /** A `Registry` of prom-client. By default its global one. */
  registry?: { registerMetric(metric: never): unknown };
}

type Recorder = (
  metric: MetricName,
  route: string | undefined,
  value: number,
  ...labels: string[]
) => void;

const DEFAULT_BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

function check({ namespace, subsystem, constLabels = {}, buckets = [] }: PrometheusOptions): void {
  for (const name of [namespace, subsystem, ...Object.keys(constLabels)]) {
    if (name && !/^[a-z_]\w*$/i.test(name))
      throw new TypeError(`Prometheus allows no name like "${name}".`);
  }
  const taken = ['route', 'le', ...Object.values(metrics).flatMap((metric) => metric.slice(2))];
  const clash = taken.find((name) => Object.hasOwn(constLabels, name));
  if (clash) throw new TypeError(`"${clash}" in constLabels is a label of the metrics themselves.`);
  if (!buckets.every((bound, at) => Number.isFinite(bound) && !(bound <= buckets[at - 1]!))) {
    throw new RangeError('buckets must be numbers in rising order.');
  }
}

async function createRecorder(options: PrometheusOptions): Promise<Recorder> {
  const client = await importPeer('prom-client', () => import('prom-client'));
  const {
    namespace = 'tagwright',
    subsystem,
    constLabels = {},
    buckets = DEFAULT_BUCKETS,
  } = options;
  const registry = (options.registry ?? client.register) as Registry;

  const recorders = Object.entries(metrics).map(([key, [suffix, help, ...labels]]) => {
    const name = [namespace, subsystem, suffix].filter(Boolean).join('_');
    const labelNames = [...Object.keys(constLabels), 'route', ...labels];
    const settings = { name, help, labelNames, registers: [registry] };
    // A dev server runs the app's modules again and again.
    const existing = registry.getSingleMetric(name);
    if (suffix.endsWith('_seconds')) {
      const histogram =
        (existing as Histogram) ?? new client.Histogram({ ...settings, buckets: [...buckets] });
      return [
        key,
        (values: string[], amount: number) => histogram.labels(...values).observe(amount),
      ] as const;
    }
    const tally =
      (existing as Counter) ??
      new client[suffix.endsWith('_total') ? 'Counter' : 'Gauge'](settings);
    return [
      key,
      (values: string[], amount: number) => tally.labels(...values).inc(amount),
    ] as const;
  });

  const byName = new Map(recorders);
  const constants = Object.values(constLabels);
  return (metric, route = 'unmatched', value, ...labels) =>
    byName.get(metric)!([...constants, route, ...labels], value);
}

/** Measures requests and live sessions. Labels hold patterns and fixed words, never paths or ids. */
export function prometheus(options: PrometheusOptions = {}): Middleware {
  check(options);
  const ready = createRecorder(options);
  // The first request reports it.
  ready.catch(() => {});
  const secondsSince = (start: number): number => (performance.now() - start) / 1000;

  const middleware: Middleware = async ({ request, pattern }, next) => {
    const record = await ready;
    const start = performance.now();
    const response = await next();
    const method = METHODS.includes(request.method) ? request.method : 'other';
    record('request', pattern, 1, method, `${response.status}`);
    record('requestDuration', pattern, secondsSince(start), method);
    return response;
  };
  middleware.event = async (context, next) => {
    const record = await ready;
    const start = performance.now();
    await next();
    const { pattern, type } = context;
    record('event', pattern, 1, type);
    record('eventDuration', pattern, secondsSince(start), type);
    if ('error' in context) record('eventError', pattern, 1, type);
  };
  middleware.observe = (pattern, measure, value, label) =>
    void ready.then(
      (record) => record(measure as MetricName, pattern, value, ...(label ? [label] : [])),
      () => {},
    );
  return middleware;
}
