import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { computed, each, effect, html, resource, signal } from 'tagwright';
import { httpError, redirect, refuse, route } from 'tagwright/app';
import { defineForm } from 'tagwright/form';
import { Client } from './live/client.js';
import { counter, eventually, liveSite } from './live/site.js';

const button = (id, onClick) => html`<button id=${id} @click=${onClick}></button>`;
const userFromCookie = ({ request, locals }, next) => {
  locals.userId = request.headers.get('cookie') ?? httpError(401);
  return next();
};

describe('a live page', () => {
  test('is complete HTML at first, without its data, beside the rest of a site', async (t) => {
    const index = {
      load: () => ({ name: '<Ada>', hash: 'secret' }),
      default: ({ data }) => html`<p title=${data.name}>${data.name}</p>`,
    };
    const { url } = await liveSite(t, { index });
    const get = async (path) => (await fetch(url + path)).text();
    assert.match(await get('/'), /<p title="(&#60;|&lt;|<)Ada.{1,5}">(&#60;|&lt;)Ada/);
    assert.doesNotMatch((await get('/')) + (await get('/?_data')), /secret/);
    assert.equal(await get('/other'), 'The rest of the site');
    assert.doesNotMatch(await get('/_tagwright/live.js'), /WebAssembly|rest of the site/);
  });

  test('has signals of its own for each visitor, and patches what changes', async (t) => {
    const { join } = await liveSite(t, counter());
    const [one, other] = [await join(), await join()];
    await one.click('add');
    await one.click('add');
    await other.click('add');
    assert.deepEqual([one.text, other.text], ['Count: 2', 'Count: 1']);
    assert.deepEqual(one.updates, ['snapshot', 'patch', 'patch']);
  });

  test('keeps its state while its layout or its render function runs again', async (t) => {
    const news = signal('a');
    const { join } = await liveSite(t, {
      _layout: {
        default: ({ children }) => html`${news.value} ${route.value.params.id} ${children}`,
      },
      '[id]': {
        head: () => ({ title: news.value }),
        default() {
          const count = signal(0);
          return () => html`${count.value}${button('add', () => count.value++)}`;
        },
      },
    });
    const [one, other] = [await join('/x'), await join('/y')];
    await one.click('add');
    news.value = 'b';
    await one.until(({ text }) => text === 'b x 1');
    await other.until(({ text }) => text === 'b y 0');
    assert.equal(one.title, 'b');
  });

  test('shows a slow handler at work, and takes events in order', async (t) => {
    let finish;
    const { join } = await liveSite(t, () => {
      const log = signal('');
      const slow = async () => {
        log.value += 'started ';
        await new Promise((resolve) => (finish = resolve));
        log.value += 'finished ';
      };
      return html`${log}${button('slow', slow)}${button('quick', () => (log.value += 'quick'))}`;
    });
    const client = await join();
    client.fire(client.handler('slow'));
    const quick = client.click('quick');
    await client.until(({ text }) => text === 'started');
    assert.equal(client.ack, 0);
    finish();
    await quick;
    assert.equal(client.text, 'started finished quick');
  });

  test('follows a resource', async (t) => {
    const { join } = await liveSite(t, () => {
      const answer = resource(() => new Promise((resolve) => setTimeout(resolve, 20, 42)));
      return () => answer.data ?? 'Loading';
    });
    await (await join()).until(({ text }) => text === '42');
  });

  test('checks a form by its definition before the handler hears of it', async (t) => {
    const taken = [];
    const definition = defineForm({ age: 0 }, { validators: { age: 'min=18' } });
    function submit({ detail, target }) {
      if (detail.values.age === 99) return refuse({ age: 'Really?' });
      taken.push(detail.values);
      target.reset();
      redirect('/welcome');
    }
    const { join } = await liveSite(
      t,
      () => html`<x-form id="form" .definition=${definition} @x-submit=${submit}></x-form>`,
    );
    const client = await join();
    const send = (age) =>
      client.call(client.handler('form', 'x-submit'), {
        entries: [['age', age]],
        detail: { values: 1 },
      });
    assert.match((await send('7')).errors.age, /18/);
    assert.deepEqual((await send('99')).errors, { age: 'Really?' });
    assert.deepEqual(await send('30'), { event: 3, reset: true, redirect: '/welcome' });
    assert.deepEqual(taken, [{ age: 30 }]);
  });

  const mistakes = {
    'a function as a property': [
      () => html`<x-table .sort=${() => 1}></x-table>`,
      /\.sort of <x-table> cannot be sent/,
    ],
    'a promise': [() => html`${Promise.resolve()}`, /cannot hold a promise/],
    'a computed of the route': [() => computed(() => route.value.url), /cannot read "route"/],
  };
  for (const [name, [page, message]] of Object.entries(mistakes)) {
    test(`is refused with ${name}`, async (t) => {
      const { url, errors } = await liveSite(t, page);
      assert.equal((await fetch(url)).status, 500);
      assert.match(errors[0].message, message);
    });
  }
});

describe('resuming', () => {
  test('replays what was missed, and applies an event that is sent again once', async (t) => {
    let clicks = 0;
    const { join } = await liveSite(t, () => {
      const count = signal(0);
      return html`${count}${button('add', () => (clicks = ++count.value))}`;
    });
    const client = await join();
    const add = client.handler('add');
    client.socket.pause();
    const sent = [client.fire(add), client.fire(add)];
    await eventually(() => clicks === 2);
    client.cut();
    await client.connect();
    for (const number of sent) client.fire(add, {}, number);
    await client.call(add);
    assert.equal(client.text, '3');
    assert.deepEqual(client.updates, ['snapshot', 'patch', 'patch', 'patch']);
  });

  test('sends the whole page after a patch that did not fit, or more than is kept', async (t) => {
    const text = signal('');
    const client = await (await liveSite(t, () => html`${text}`, { maxQueuedBytes: 100 })).join();
    for (const received of [-1, 2]) {
      text.value += 'x'.repeat(200);
      await client.until(() => client.text === text.value);
      client.cut();
      client.received = received;
      await client.connect();
      await client.until(({ updates }) => updates.at(-1) === 'snapshot');
    }
    assert.deepEqual(client.updates, ['snapshot', 'patch', 'snapshot', 'patch', 'snapshot']);
  });

  for (const [why, limits] of [
    ['its window', { resumeWindow: 1 }],
    ['the limit', { maxDetached: 1 }],
  ]) {
    test(`past ${why} restores a session from the store, whose effects have ended`, async (t) => {
      let ended = 0;
      const page = () => (effect(() => () => ended++), counter()());
      const { join } = await liveSite(t, page, limits);
      const [client, other] = [await join(), await join()];
      await client.click('add');
      const { stream } = client;
      client.socket.close();
      await client.until(({ closed }) => closed);
      other.cut();
      await eventually(() => ended > 0);
      await client.connect();
      await client.click('add');
      assert.equal(client.text, 'Count: 2');
      assert.notEqual(client.stream, stream);
    });
  }

  test('with an unknown token starts afresh under another', async (t) => {
    const client = new Client(`${(await liveSite(t, counter())).url}/`);
    client.token = 'guessed';
    await client.connect();
    assert.match(client.token, /^[\w-]{43}$/);
  });

  test('is for the same user and page, and goes through middleware again', async (t) => {
    const { url, join } = await liveSite(
      t,
      { '[id]': { default: counter() } },
      { middleware: userFromCookie },
    );
    const ada = await join('/a', { cookie: 'ada' });
    for (const [path, headers] of [
      ['/a', { cookie: 'bob' }],
      ['/a', {}],
      ['/b', { cookie: 'ada' }],
    ]) {
      const other = Object.assign(new Client(url + path, headers), { token: ada.token });
      assert.equal(await other.connect(), 4001);
      assert.deepEqual(other.updates, []);
    }
    await ada.click('add');
    assert.equal(ada.text, 'Count: 1');
  });

  test('is kept up by heartbeats, which also find a dead socket', async (t) => {
    const client = await (await liveSite(t, counter(), { heartbeat: 250 })).join();
    await client.until(({ pings }) => pings >= 2);
    client.answersPings = false;
    await client.until(({ closed }) => closed === 1006);
  });
});

describe('guards', () => {
  test('turn away another origin, and sockets past the limit', async (t) => {
    const { url, join } = await liveSite(t, counter(), {
      maxSessions: 2,
      trustedOrigins: ['https://partner.test'],
    });
    assert.equal((await join('/', { origin: url })).closed, undefined);
    assert.equal((await join('/', { origin: 'https://else.test' })).closed, 403);
    await eventually(async () => !(await join('/', { origin: 'https://partner.test' })).closed);
    assert.equal((await join()).closed, 503);
  });

  test('let a client call only the handlers on its page', async (t) => {
    const calls = [];
    const page = ({ locals }) => {
      const rows = signal(['a', 'b']);
      const isOpen = signal(true);
      const remove = (id) => () => (
        calls.push(id),
        (rows.value = rows.value.filter((row) => row !== id))
      );
      return () =>
        html`${locals.userId === 'admin' ? button('wipe', () => calls.push('wipe')) : ''}
          ${each(
            rows,
            (id) => id,
            (id) => button(id, remove(id)),
          )}
          <button
            id="once"
            ?disabled=${!isOpen.value}
            @click=${() => (calls.push('once'), (isOpen.value = false))}
          ></button>`;
    };
    const { join } = await liveSite(t, page, { middleware: userFromCookie });
    const [admin, guest] = [
      await join('/', { cookie: 'admin' }),
      await join('/', { cookie: 'guest' }),
    ];
    const failures = [];
    for (const handler of [
      admin.handler('wipe'),
      ...['a', 'a', 'once', 'once'].map((id) => guest.handler(id)),
      'constructor',
    ]) {
      failures.push((await guest.call(handler))?.failure);
    }
    assert.deepEqual(failures, ['unknown', undefined, 'unknown', undefined, 'unknown', 'unknown']);
    assert.deepEqual(calls, ['a', 'once']);
  });

  const abuses = {
    'text that is no message': [1008, ({ socket }) => socket.send('{')],
    'a binary message': [1008, ({ socket }) => socket.send(Buffer.from('["seen",1]'))],
    'a second greeting': [1008, (client) => client.send(['hello', 1, '', '', 0])],
    'a large message': [1009, (client) => client.fire('x', { value: 'x'.repeat(2 ** 16) })],
    'a flood of events': [1008, (client) => Array.from({ length: 500 }, () => client.fire('x'))],
    'a flood of anything else': [
      1008,
      (client) => Array.from({ length: 5000 }, () => client.send(['seen', 1])),
    ],
  };
  for (const [name, [code, abuse]] of Object.entries(abuses)) {
    test(`close only the socket that sends ${name}`, async (t) => {
      const { join } = await liveSite(t, counter());
      const [client, bystander] = [await join(), await join()];
      abuse(client);
      await client.until(({ closed }) => closed);
      await bystander.click('add');
      assert.deepEqual([client.closed, bystander.text], [code, 'Count: 1']);
    });
  }

  test('hold events past the rate back, and lose none', async (t) => {
    t.mock.timers.enable({ apis: ['setTimeout'] });
    t.mock.method(performance, 'now', () => 0);
    const client = await (await liveSite(t, counter(), { eventsPerSecond: 2 })).join();
    await client.click('add');
    await client.click('add');
    const third = client.click('add');
    await new Promise((resolve) => client.socket.once('pong', resolve).ping());
    assert.equal(client.text, 'Count: 2');
    t.mock.timers.tick(500);
    await third;
    assert.equal(client.text, 'Count: 3');
    t.mock.timers.reset();
  });

  test('cut off a client that does not read', async (t) => {
    const text = signal('');
    const { join, server } = await liveSite(t, () => html`${text}`, { maxQueuedBytes: 1000 });
    let socket;
    server.on('connection', (opened) => (socket = opened));
    const client = await join();
    client.socket.pause();
    await eventually(() => ((text.value = `${Math.random()}`.repeat(50_000)), socket.destroyed));
    assert.ok(socket.bytesWritten < 2 ** 25);
    client.cut();
  });

  test('keep a failing handler, effect or template to its session, which goes on', async (t) => {
    const weather = signal('sun');
    const fail = (message) => {
      throw new Error(message);
    };
    const { join, errors } = await liveSite(t, {
      index: { default: () => html`${weather}` },
      faulty: {
        default() {
          const count = signal(0);
          effect(() => weather.value === 'rain' && fail('effect'));
          return () =>
            html`${count.value === 1 ? fail('template') : count.value}
            ${button('add', () => count.value++)}${button('fail', async () => fail('handler'))}`;
        },
      },
    });
    const [client, bystander] = [await join('/faulty'), await join()];
    assert.deepEqual(await client.click('fail'), { event: 1, failure: 'error' });
    weather.value = 'rain';
    assert.equal((await client.click('add')).failure, 'error');
    await client.click('add');
    await bystander.until(({ text }) => text === 'rain');
    assert.deepEqual(
      [client.text, ...errors.map(({ message }) => message)],
      ['2', 'handler', 'effect', 'template'],
    );
  });
});
