import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { describe, test } from 'node:test';
import { html } from 'tagwright';
import { attachLive, memoryStore, persistent, redisStore, shared } from 'tagwright/live';
import { counter, liveSite } from './live/site.js';

const keyOf = (token) => `session:${createHash('sha256').update(token).digest('hex').slice(0, 32)}`;

/** A client that has counted to 2 on a release that has then stopped. */
async function afterRelease(t) {
  const store = memoryStore();
  const first = await liveSite(t, counter(), { store });
  const client = await first.join();
  await client.click('add');
  await client.click('add');
  await first.close();
  await client.until(({ closed }) => closed);
  async function deploy(page, options) {
    const site = await liveSite(t, page, { store, ...options });
    return { ...site, refusal: await client.connect(`${site.url}/`) };
  }
  return { client, deploy, store };
}

describe('after a deploy', () => {
  test('compatible state resumes, and an event that is sent again is not applied again', async (t) => {
    const { client, deploy } = await afterRelease(t);
    assert.equal(client.closed, 1012);
    const add = client.handler('add');
    await deploy(counter());
    client.fire(add, {}, 2);
    await client.call(add);
    assert.equal(client.text, 'Count: 3');
  });

  test('an earlier version is migrated, once', async (t) => {
    const { client, deploy } = await afterRelease(t);
    const page = counter({ version: 3, migrate: (count, version) => count * 10 + version });
    await deploy(page);
    await deploy(page);
    assert.equal(client.text, 'Count: 21');
  });

  const misfits = {
    'no migration': { version: 2 },
    'a migration that throws': { version: 2, migrate: () => assert.fail('No way') },
    'an earlier version in the code': { version: 0, migrate: () => 0 },
  };
  for (const [name, options] of Object.entries(misfits)) {
    test(`with ${name} the page waits, and its state is whole for a release that fits`, async (t) => {
      const { client, deploy } = await afterRelease(t);
      const { refusal, errors } = await deploy(counter(options));
      assert.equal(refusal, 1013);
      assert.match(
        errors[0].message,
        /"count" has version \d, but was stored with 1.*acceptStateLoss/,
      );
      await deploy(counter());
      assert.equal(client.text, 'Count: 2');
    });
  }

  test('the page reloads only if the app accepts the loss', async (t) => {
    const { deploy } = await afterRelease(t);
    const { refusal, errors } = await deploy(counter({ version: 2 }), { acceptStateLoss: true });
    assert.deepEqual([refusal, errors], [4001, []]);
  });

  test('a value that a release does not use is kept for one that does', async (t) => {
    const { client, deploy } = await afterRelease(t);
    await deploy(() => html`${persistent('other', 'x')}`);
    await deploy(counter());
    assert.equal(client.text, 'Count: 2');
  });

  test('format 1 opens, and a later format is not guessed at', async (t) => {
    const { client, deploy, store } = await afterRelease(t);
    const text = String.raw`{"format":1,"user":null,"path":"/","stream":"s","ack":2,"values":[["seen",1,"{\"$\":[\"set\",[7]]}"]]}`;
    const page = () => html`${[...persistent('seen', new Set()).value]}`;
    await store.set(keyOf(client.token), { revision: 50, text }, 60_000);
    await deploy(page);
    assert.equal(client.text, '7');
    await store.set(
      keyOf(client.token),
      { revision: 90, text: text.replace('"format":1', '"format":2') },
      60_000,
    );
    assert.equal((await deploy(page)).refusal, 1013);
  });
});

test('a machine that a session has left cannot write over it', async (t) => {
  const store = memoryStore();
  const [one, other] = [
    await liveSite(t, counter(), { store }),
    await liveSite(t, counter(), { store }),
  ];
  const client = await one.join();
  const { socket: left } = client;
  await client.connect(`${other.url}/`);
  await client.click('add');
  await client.click('add');
  left.send(JSON.stringify(['event', 1, 1, client.handler('add'), {}]));
  await new Promise((resolve) => left.once('close', resolve));
  await client.connect(`${one.url}/`);
  assert.equal(client.text, 'Count: 2');
});

test('an event is acknowledged only once it is stored', async (t) => {
  const store = memoryStore();
  const { join, errors } = await liveSite(t, counter(), { store });
  const client = await join();
  let attempts = 0;
  const { set } = store;
  store.set = async (...given) => {
    if (++attempts < 3) throw new Error('Away');
    assert.deepEqual([client.ack, client.text], [0, 'Count: 0']);
    return set(...given);
  };
  await client.click('add');
  assert.deepEqual([client.text, attempts, errors.length], ['Count: 1', 3, 1]);
});

test('a write past a budget, or of what cannot be stored, is refused and reported', async (t) => {
  const page = () => {
    const signals = { a: persistent('a', ''), b: persistent('b', '', { maxBytes: 100 }) };
    const write = ({ target }) =>
      (signals[target.name].value = target.value || new URL('http://a'));
    return html`${signals.a},${signals.b}<button id="write" @click=${write}></button>`;
  };
  const { join, errors } = await liveSite(t, page, { maxValueBytes: 10, maxSessionBytes: 30 });
  const client = await join();
  const write = async (name, value) => (await client.click('write', { name, value }))?.failure;
  assert.deepEqual(
    [
      await write('a', 'éééé'),
      await write('a', 'ééééé'),
      await write('b', 'x'.repeat(20)),
      await write('b', ''),
    ],
    [undefined, 'refused', 'refused', 'refused'],
  );
  assert.equal(client.text, 'éééé,');
  assert.deepEqual(
    errors.map(({ message }) => message),
    [
      '"a" would take 12 bytes, and may take 10.',
      'With "b" the session would take 34 bytes, and may take 30.',
      '"b" is unchanged. A URL cannot be stored.',
    ],
  );
});

test('a shared signal is one for all sessions, the first HTML and the server', async (t) => {
  const store = memoryStore();
  const page = () => {
    const votes = shared('votes', 0);
    return html`Votes: ${votes}<button
        id="vote"
        @click=${() => votes.update((count) => count + 1)}
      ></button>`;
  };
  const { join, url } = await liveSite(t, page, { store });
  const clients = [await join(), await join()];
  await Promise.all(clients.map((client) => client.click('vote')));
  assert.match(await (await fetch(url)).text(), /Votes: 2/);
  shared('votes', 0, { store }).value = 10;
  for (const client of clients) await client.until(({ text }) => text === 'Votes: 10');
});

test('a shared signal of format 1 opens, and a later format is not written over', async (t) => {
  t.mock.method(console, 'error', () => {});
  const store = memoryStore();
  await store.set('shared:seen', { revision: 4, text: '[1,"writer",{"$":["set",[7]]}]' });
  const seen = shared('seen', new Set(), { store });
  assert.equal(await seen.update((before) => new Set([...before, 8])), true);
  assert.deepEqual([...seen.value], [7, 8]);

  const later = { revision: 9, text: '[2,"writer",null]' };
  await store.set('shared:seen', later);
  assert.equal(await seen.update(() => new Set()), false);
  assert.deepEqual(await store.get('shared:seen'), later);
});

test('a store in memory forgets what has expired, and the oldest when it is full', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const store = memoryStore({ maxBytes: 8 });
  for (const key of 'abc')
    await store.set(key, { revision: 1, text: 'four' }, key === 'b' ? 10 : 99);
  const kept = async () =>
    (await Promise.all([...'abc'].map(async (key) => (await store.get(key)) && key))).join('');
  assert.equal(await kept(), 'bc');
  t.mock.timers.tick(10);
  assert.equal(await kept(), 'c');
});

test('a mistake in the set-up names its cause', async () => {
  const attach = (options) =>
    attachLive({}, { routes: {}, document: '<x-outlet></x-outlet>', ...options });
  await assert.rejects(attach({ resumeWindow: '5m' }), /resumeWindow is a whole number/);
  await assert.rejects(attach({ maxSession: 1 }), /"maxSession" is no option/);
  assert.throws(() => redisStore({ url: undefined }), /needs a url/);
  assert.throws(() => persistent('count', 0), /while a live component runs/);
  assert.throws(() => shared('count', 0), /needs the { store }/);
});
