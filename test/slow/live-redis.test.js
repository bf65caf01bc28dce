import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { memoryStore, redisStore, shared } from 'tagwright/live';
import { Client } from '../node/live/client.js';
import { startMachine } from '../node/live/machine.js';
import { needsProgram } from '../e2e/support/programs.js';
import { startRedis } from '../node/live/redis.js';
import { startRelay } from '../node/live/relay.js';
import { eventually } from '../node/live/site.js';

const needsRedis = needsProgram('redis-server');
const entry = (revision, text = `text: ${revision} é😀`) => ({ revision, text });

function storeAt(t, url, prefix) {
  const store = redisStore({ url, prefix });
  t.after(() => store.close());
  return store;
}

/** What a watcher of `key` hears, once it is listening. */
async function watch(store, key) {
  const heard = [];
  const stop = store.watch(key, (news) => heard.push(news));
  await eventually(() => heard.length);
  return { heard, stop };
}

const kinds = [
  ['in memory', {}, async () => memoryStore()],
  ['in Redis', needsRedis, async (t) => storeAt(t, (await startRedis(t)).url)],
];

for (const [kind, options, open] of kinds) {
  test(`a store ${kind} takes a write only over an earlier revision`, options, async (t) => {
    const store = await open(t);
    assert.equal(await store.get('key'), undefined);
    const results = [];
    for (const next of [entry(9), entry(9, 'other'), entry(8), entry(10)])
      results.push(await store.set('key', next, 60_000));
    assert.deepEqual([results, await store.get('key')], [[true, false, false, true], entry(10)]);
  });

  test(`a store ${kind} forgets an entry only if it has a lifetime`, options, async (t) => {
    const store = await open(t);
    await store.set('lasting', entry(1));
    await store.set('brief', entry(1), 1);
    await eventually(async () => !(await store.get('brief')));
    assert.deepEqual(await store.get('lasting'), entry(1));
  });
}

test('a prefix keeps apps apart, and a watcher hears until it stops', needsRedis, async (t) => {
  const { url } = await startRedis(t);
  const [ours, same, other] = ['a:', 'a:', 'b:'].map((prefix) => storeAt(t, url, prefix));
  const [staying, leaving] = [await watch(ours, 'key'), await watch(ours, 'key')];
  leaving.stop();
  await other.set('key', entry(5));
  await same.set('key', entry(1));
  await eventually(() => staying.heard.length > 1);
  assert.deepEqual([staying.heard, leaving.heard], [[undefined, entry(1)], [undefined]]);
});

describe('when Redis fails', () => {
  test('the error names it, and not its password', needsRedis, async (t) => {
    const redis = await startRedis(t);
    await redis.crash();
    const store = storeAt(t, redis.url.replace('//', '//:secret@'));
    await assert.rejects(store.get('key'), ({ message }) => {
      assert.match(message, new RegExp(`^Redis at 127.0.0.1:${redis.port} failed: .*ECONNREFUSED`));
      return !message.includes('secret');
    });
  });

  test('an update whose answer is lost counts once', needsRedis, async (t) => {
    t.mock.method(console, 'error', () => {});
    const redis = await startRedis(t);
    const network = await startRelay(t, redis.port);
    const [far, near] = [`redis://${network.host}`, redis.url].map((url) =>
      shared('total', 0, { store: storeAt(t, url) }),
    );
    await far.update((sum) => sum + 1);
    network.loseAnswers();
    const updated = far.update((sum) => sum + 10);
    await eventually(() => near.value === 11);
    await near.update((sum) => sum + 100);
    assert.equal(await updated, true);
    await far.update((sum) => sum + 1000);
    assert.equal(far.value, 1111);
  });

  test('a shared signal catches up on what it missed', needsRedis, async (t) => {
    t.mock.method(console, 'error', () => {});
    const redis = await startRedis(t);
    const network = await startRelay(t, redis.port);
    const [far, near] = [`redis://${network.host}`, redis.url].map((url) =>
      shared('word', '', { store: storeAt(t, url) }),
    );
    await near.update(() => 'first');
    await eventually(() => far.value === 'first');
    network.loseAnswers();
    await near.update(() => 'second');
    assert.equal(far.value, 'first');
    network.cut();
    await eventually(() => far.value === 'second');
  });
});

/** Eight sessions on two machines click without a pause, while Redis crashes and starts twice. */
async function restartUnderLoad(t, button, options) {
  const redis = await startRedis(t, options);
  const machines = await Promise.all(['A', 'B'].map((name) => startMachine(t, name, redis)));
  const clients = Array.from({ length: 8 }, (_, index) => new Client(machines[index % 2].url));
  await Promise.all(clients.map((client) => client.connect()));

  let isOver = false;
  const load = clients.map(async (client) => {
    while (!isOver)
      assert.deepEqual([await client.click(button), client.closed], [undefined, undefined]);
  });
  const progress = () =>
    Promise.all(
      clients.map((client) => {
        const goal = client.ack + 5;
        return client.until(({ ack }) => ack >= goal);
      }),
    );
  try {
    for (let restarts = 0; restarts < 2; restarts++) {
      await progress();
      await redis.crash();
      await redis.start();
    }
    await progress();
  } finally {
    isOver = true;
  }
  await Promise.all(load);

  // The other machine knows only what is in Redis.
  for (const [index, client] of clients.entries()) {
    client.cut();
    await client.connect(machines[(index + 1) % 2].url);
    assert.match(client.text, new RegExp(`Machine ${'BA'[index % 2]} Count: ${client.lastEvent} `));
  }
  return clients;
}

describe('a restart of Redis under load', () => {
  test('loses and repeats no change, to a session or a shared signal', needsRedis, async (t) => {
    const clients = await restartUnderLoad(t, 'both', { durable: true });
    const clicks = clients.reduce((sum, { lastEvent }) => sum + lastEvent, 0);
    for (const { text } of clients) assert.match(text, new RegExp(`Total: ${clicks} `));
  });

  test('keeps the sessions that are in use, even if it comes back empty', needsRedis, (t) =>
    restartUnderLoad(t, 'add', { durable: false }),
  );
});
