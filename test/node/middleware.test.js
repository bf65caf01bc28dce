import assert from 'node:assert/strict';
import { beforeEach, describe, test } from 'node:test';
import { SpanStatusCode } from '@opentelemetry/api';
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node';
import { Registry } from 'prom-client';
import { asyncState, html, resource, signal } from 'tagwright';
import { logging, openTelemetry, prometheus, recovery } from 'tagwright/server';
import { boom, exercise, fail, routes } from './live/measured-site.js';
import { counter, eventually, liveSite } from './live/site.js';

describe('prometheus', () => {
  test("measures a live page's resources and tasks, and takes no abort for an error", async (t) => {
    const untilAborted = (signal) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    function page() {
      const step = signal(0);
      resource((signal) => [untilAborted, fail, () => 'Done'][step.value](signal));
      const saving = asyncState();
      const next = () => (step.value++, saving.execute(step.value === 1 ? fail : () => 'Saved'));
      return html`<button id="next" @click=${next}></button>`;
    }
    const registry = new Registry();
    const { join } = await liveSite(t, page, { middleware: prometheus({ registry }) });
    const client = await join();
    for (let clicks = 0; clicks < 2; clicks++) await client.click('next');
    const counts = (await registry.metrics()).match(/(resource|action)\w+(total|count)\{.*/g);
    assert.deepEqual(counts, [
      'resource_duration_seconds_count{route="/"} 3',
      'resource_errors_total{route="/"} 1',
      'action_duration_seconds_count{route="/"} 2',
      'action_errors_total{route="/"} 1',
    ]);
  });

  test('counts all of it, by pattern', async (t) => {
    const text = await exercise(t);
    const room = 'route="/rooms/[id]"';
    const lines = [
      `http_requests_total{${room},method="GET",status="500"} 1`,
      `resource_errors_total{${room}} 1`,
      `action_errors_total{${room}} 1`,
      `action_duration_seconds_count{${room}} 2`,
      `sessions{${room},state="active"} 1`,
      `sessions{${room},state="detached"} 0`,
      'sessions{route="/",state="detached"} 1',
      `events_total{${room},type="click"} 4`,
      `event_errors_total{${room},type="click"} 3`,
      `event_duration_seconds_count{${room},type="click"} 4`,
      `unknown_events_total{${room}} 1`,
      `patches_total{${room}} 7`,
      `patch_mismatches_total{${room}} 1`,
      `reconnects_total{${room}} 1`,
      `resumes_total{${room},by="resync"} 1`,
      `persist_refusals_total{${room},budget="value"} 1`,
      `signal_write_refusals_total{${room},reason="unstorable"} 1`,
      `socket_errors_total{${room},reason="malformed"} 1`,
      `socket_errors_total{${room},reason="origin"} 1`,
      'evictions_total{route="/",reason="limit"} 1',
      'schema_mismatches_total{route="/",outcome="discarded"} 1',
      'resume_failures_total{route="/",reason="incompatible"} 1',
      'cold_deploys_total{route="/"} 1',
    ];
    assert.deepEqual(
      lines.filter((line) => !text.includes(`\ntagwright_${line}\n`)),
      [],
    );
    const names = [...text.matchAll(/^# TYPE (\w+)/gm)].map(([, name]) => name);
    assert.deepEqual(
      names.filter((name) => !new RegExp(`^${name}\\w*{.*} [1-9]`, 'm').test(text)),
      [],
    );
    assert.doesNotMatch(text, /\/4711|broken/);
  });

  test('takes names, labels and buckets, and can be made twice', async (t) => {
    const options = {
      namespace: 'shop',
      subsystem: 'web',
      constLabels: { zone: 'a' },
      buckets: [60],
      registry: new Registry(),
    };
    for (const middleware of [prometheus(options), prometheus(options)]) {
      await fetch((await liveSite(t, counter(), { middleware })).url);
    }
    assert.match(
      await options.registry.metrics(),
      /^shop_web_http_request_duration_seconds_bucket{le="60",zone="a",route="\/",method="GET"} 2$/m,
    );
    assert.throws(() => prometheus({ namespace: 'my-shop' }), /no name like "my-shop"/);
    assert.throws(() => prometheus({ constLabels: { route: 'a' } }), /"route" in constLabels/);
    assert.throws(() => prometheus({ buckets: [2, 1] }), /rising/);
  });
});

describe('openTelemetry', () => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  beforeEach(() => exporter.reset());

  const [traceId, spanId] = ['0af7651916cd43dd8448eb211c80319c', 'b7ad6b7169203331'];
  const headers = { traceparent: `00-${traceId}-${spanId}-01` };
  const user = ({ locals }, next) => ((locals.userId = 'ada'), next());
  const open = (t, options) => liveSite(t, routes, { middleware: [openTelemetry(options), user] });
  async function spans(count) {
    await eventually(() => exporter.getFinishedSpans().length >= count);
    return exporter.getFinishedSpans();
  }

  test('continues the trace of a request, and marks its failure', async (t) => {
    await fetch(`${(await open(t)).url}/rooms/broken`, { headers });
    const [span] = await spans(1);
    assert.deepEqual(
      [span.name, span.spanContext().traceId, span.parentSpanContext.spanId, span.status.code],
      ['GET /rooms/[id]', traceId, spanId, SpanStatusCode.ERROR],
    );
    assert.deepEqual(span.attributes, {
      'http.request.method': 'GET',
      'http.route': '/rooms/[id]',
      'http.response.status_code': 500,
    });
  });

  test('gives each event a span, which is active in its handler', async (t) => {
    const client = await (await open(t)).join('/rooms/1', headers);
    await client.click('write', { value: 'a' });
    await client.click('fail');
    const [, query, written, failed] = await spans(4);
    const { 'session.id': session, ...attributes } = written.attributes;
    assert.deepEqual(attributes, {
      'tagwright.event.type': 'click',
      'tagwright.event.target': 'button#write',
      'http.route': '/rooms/[id]',
      'tagwright.patch_count': 1,
    });
    assert.match(session, /^[\da-f]{32}$/);
    assert.equal(query.parentSpanContext.spanId, written.spanContext().spanId);
    assert.equal(written.spanContext().traceId, traceId);
    assert.deepEqual(
      [written.status.code, failed.status.code],
      [SpanStatusCode.UNSET, SpanStatusCode.ERROR],
    );
    assert.equal(failed.events[0].attributes['exception.message'], 'Boom');
  });

  test('follows its options', async (t) => {
    const { url } = await open(t, {
      tracerName: 'shop',
      includeUserId: true,
      includeRoute: false,
      filter: ({ params }) => params.id !== 'quiet',
      attributes: ({ params }) => ({ room: params.id }),
    });
    for (const id of ['quiet', 'loud']) await fetch(`${url}/rooms/${id}`);
    const [{ name, instrumentationScope, attributes }] = await spans(1);
    assert.deepEqual(
      [
        name,
        instrumentationScope.name,
        attributes['user.id'],
        attributes['http.route'],
        attributes.room,
      ],
      ['GET', 'shop', 'ada', undefined, 'loud'],
    );
  });
});

test('logging writes an entry for each request and event', async (t) => {
  const entries = [];
  const { url, join } = await liveSite(t, routes, {
    middleware: logging({ log: (entry) => entries.push(entry) }),
  });
  await fetch(`${url}/rooms/1?token=secret`);
  const client = await join('/rooms/1');
  await client.click('fail');
  assert.deepEqual(
    entries.map(({ level, kind, path, route, status, target, error }) => [
      level,
      kind,
      path,
      route,
      status ?? target,
      error,
    ]),
    [
      ['info', 'request', '/rooms/1', '/rooms/[id]', 200, undefined],
      ['info', 'request', '/rooms/1', '/rooms/[id]', 204, undefined],
      ['error', 'event', '/rooms/1', '/rooms/[id]', 'button#fail', 'Boom'],
    ],
  );
  assert.ok(!JSON.stringify(entries).includes(client.token));
});

test('recovery takes the errors of requests and events', async (t) => {
  const seen = [];
  const onError = (error, { type }) => (
    seen.push([error, type]),
    new Response('Sorry', { status: 503 })
  );
  const { url, join, errors } = await liveSite(t, routes, { middleware: recovery({ onError }) });
  assert.equal(await (await fetch(`${url}/rooms/broken`)).text(), 'Sorry');
  await (await join('/rooms/1')).click('fail');
  assert.deepEqual(
    [seen, errors],
    [
      [
        [boom, undefined],
        [boom, 'click'],
      ],
      [],
    ],
  );
});

test('middleware can refuse an event', async (t) => {
  const middleware = Object.assign((_, next) => next(), { event() {} });
  const client = await (await liveSite(t, counter(), { middleware })).join();
  assert.deepEqual([(await client.click('add')).failure, client.text], ['refused', 'Count: 0']);
});
