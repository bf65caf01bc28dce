import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { XElement, html } from 'tagwright';
import { httpError, redirect, refuse, route } from 'tagwright/app';
import { defineForm } from 'tagwright/form';
import { createHandler } from 'tagwright/server';

const document = `<!doctype html><html lang="en"><head><title>Site</title>
  <!-- <x-outlet></x-outlet> --></head><body><x-outlet>Loading</x-outlet></body></html>`;

function site(routes, options) {
  const errors = [];
  const handle = createHandler({
    routes,
    document,
    onError: (error) => errors.push(error),
    ...options,
  });
  const send = (path, init) => handle(new Request(`http://site.test${path}`, init));
  async function ask(path, init) {
    const response = await send(path, init);
    const body = await response.text();
    const text = body.replace(/<head>[^]*<\/head>|<script[^]*?<\/script>|<[^>]*>/g, '').trim();
    return { status: response.status, headers: response.headers, body, text };
  }
  return { send, ask, errors };
}

const page = (text) => ({ default: () => text });
const fail = (error) => () => {
  throw error;
};
const post = (fields, headers) => ({ method: 'POST', body: new URLSearchParams(fields), headers });

describe('pages', () => {
  test('nest in their layouts, with the innermost head', async () => {
    const head = (text) => ({ title: text, meta: [{ name: 'description', content: text }] });
    const { ask } = site({
      _layout: { head: head('Outer'), default: ({ children }) => html`(${children})` },
      'a/_layout': { load: () => 'A', default: ({ data, children }) => html`${data}[${children}]` },
      'a/[n=int]': { head: head('"<b>$&'), default: ({ params }) => params.n + 1 },
    });
    const { text, body, headers } = await ask('/a/41');
    assert.equal(text, '(A[42])');
    assert.deepEqual(body.match(/<title.*<\/title>|<meta[^>]*>/g), [
      '<title data-default="Site">&#34;&#60;b&#62;$&#38;</title>',
      '<meta name="description" content="&#34;&#60;b&#62;$&#38;" data-route="">',
    ]);
    assert.equal(headers.get('cache-control'), 'private, no-cache');
  });

  test('are streamed: what is ready goes out before what is awaited', async () => {
    let finish;
    const slow = new Promise((resolve) => (finish = resolve));
    const { send } = site({
      index: {
        default: () =>
          html`<p>First</p>
            ${slow}`,
      },
    });
    const reader = (await send('/')).body.pipeThrough(new TextDecoderStream()).getReader();
    assert.match((await reader.read()).value, /<title.*First/s);
    finish('Second');
    assert.match((await reader.read()).value, /Second/);
  });

  test('of requests that take turns each see their own route and form', async () => {
    (class extends XElement {
      render() {
        return route.value.params.who;
      }
    }).define('who-am-i');
    const tick = () => new Promise((resolve) => setImmediate(resolve));
    const { ask } = site({
      '[who]': {
        form: defineForm({ name: '' }),
        initialValues: ({ params }) => ({ name: params.who }),
        default: ({ form }) =>
          html`${[1, 2].map(() => tick().then(() => html`<who-am-i></who-am-i>${form.values.name}`))}`,
      },
    });
    const answers = await Promise.all(['a', 'b', 'c'].map((who) => ask(`/${who}`)));
    assert.deepEqual(
      answers.map(({ text }) => text),
      ['aaaa', 'bbbb', 'cccc'],
    );
    assert.deepEqual(route.value.params, {});
  });

  test('embed data that cannot end its script', async () => {
    const data = { '</script>': '</ScRiPt ><!--<script>\u2028$`' };
    const { body } = await site({ index: { ...page(''), load: () => data } }).ask('/');
    const [, json] = /id="tagwright-data">([^<]*)<\/script><\/body>/.exec(body);
    assert.deepEqual(JSON.parse(json).data['index.ts'], data);
  });

  test('send nothing from within a layout that refuses', async () => {
    const { ask } = site({
      'admin/_layout': { load: async () => httpError(403, 'Staff only') },
      'admin/index': { ...page('Books'), load: () => 'Salaries' },
    });
    for (const path of ['/admin', '/admin?_data']) {
      const { status, body } = await ask(path);
      assert.equal(status, 403);
      assert.match(body, /Staff only/);
      assert.doesNotMatch(body, /Salaries|Books/);
    }
  });

  test('answer HEAD, OPTIONS and methods that they lack', async () => {
    const { ask } = site({ index: page('Hi') });
    const [head, options, refused] = await Promise.all(
      ['HEAD', 'OPTIONS', 'POST'].map((method) => ask('/', { method })),
    );
    assert.deepEqual([head.status, head.body, options.status, refused.status], [200, '', 204, 405]);
    assert.equal(refused.headers.get('allow'), 'GET, HEAD, OPTIONS');
  });

  test('give a loader the URL as it was spelt, and a signal that aborts', async () => {
    let seen;
    const controller = new AbortController();
    const { ask } = site({ index: { ...page(''), load: (context) => void (seen = context) } });
    await ask('/?q=a%20b&_data', { signal: controller.signal });
    controller.abort();
    assert.deepEqual([seen.url.search, seen.signal.aborted], ['?q=a%20b', true]);
  });
});

describe('errors', () => {
  const boom = new Error('Secret at /srv/app');
  const places = {
    loader: { index: { ...page(''), load: fail(boom) } },
    page: { index: { default: fail(boom) } },
    head: { index: { ...page(''), head: fail(boom) } },
    layout: { index: page(''), _layout: { default: fail(boom) } },
    middleware: { index: page(''), _middleware: { default: fail(boom) } },
    'page and its error page': { index: { default: fail(boom) }, _500: { default: fail(boom) } },
  };
  for (const [place, routes] of Object.entries(places)) {
    test(`in a ${place} are reported, and hidden from the visitor`, async () => {
      const { ask, errors } = site(routes);
      const { status, body } = await ask('/');
      assert.equal(status, 500);
      assert.match(body, /Something went wrong/);
      assert.doesNotMatch(body, /Secret|handler\.test/);
      assert.deepEqual(errors, [boom]);
    });
  }

  test('after the start of a page cut the response off', async () => {
    const late = () => new Promise((_, reject) => setImmediate(reject, boom));
    const { send, errors } = site({
      index: {
        default: () =>
          html`<p>Hi</p>
            ${late()}`,
      },
    });
    await assert.rejects((await send('/')).text());
    assert.deepEqual(errors, [boom]);
  });

  test('use the nearest error page', async () => {
    const { ask } = site({
      _404: page('Outer'),
      '[team]/_404': { default: ({ params }) => params.team },
    });
    assert.deepEqual([(await ask('/')).text, (await ask('/red/x/y')).text], ['Outer', 'red']);
  });

  test('name the loader whose data cannot be sent', async () => {
    const { ask, errors } = site({
      index: { ...page(''), load: () => ({ at: new URL('http://a') }) },
    });
    assert.equal((await ask('/')).status, 500);
    assert.match(errors[0].message, /A URL cannot be sent.*load\(\) in app\/routes\/index\.ts/);
  });

  test('in the set-up are thrown at once', () => {
    assert.throws(
      () => site({ a: page(), 'a/index': page() }),
      /routes\/a\.ts and app\/routes\/a\/index\.ts/,
    );
    assert.throws(() => site({}, { document: '<body>' }), /needs an <x-outlet>/);
    assert.throws(() => site({}, { maxBodySize: '1mb' }), /a number of bytes/);
    assert.throws(() => site({}, { trustedOrigins: ['example.com'] }), /is not like/);
  });
});

describe('middleware', () => {
  test('runs from the outside in, also for payloads, and sees errors as responses', async () => {
    const mark =
      (name) =>
      async ({ locals }, next) => {
        locals.trail = `${locals.trail ?? ''}${name}`;
        const response = await next();
        response.headers.append('x-seen', `${name}${response.status}`);
        return response;
      };
    const { ask } = site({
      _middleware: { default: [mark('a'), mark('b')] },
      'x/_middleware': { default: mark('c') },
      'x/index': { ...page(''), load: ({ locals }) => httpError(418, locals.trail) },
    });
    for (const path of ['/x', '/%78/', '/x?_data']) {
      const { headers, body } = await ask(path);
      assert.equal(headers.get('x-seen'), 'c418, b418, a418');
      assert.match(body, /abc/);
    }
  });

  test('redirects with its cookies, and cannot be made to write a header', async () => {
    const { ask } = site({
      index: page(''),
      _middleware: {
        default({ headers, url }) {
          for (const cookie of ['a=1', 'b=2']) headers.append('set-cookie', cookie);
          redirect(url.searchParams.get('to'));
        },
      },
    });
    const to = (address, more = '') => ask(`/?to=${encodeURIComponent(address)}${more}`);
    const { status, headers } = await to('/é\r\nx: y');
    assert.deepEqual([status, headers.get('location')], [303, '/%C3%A9x:%20y']);
    assert.deepEqual(headers.getSetCookie(), ['a=1', 'b=2']);
    assert.equal(
      (await to('/.//else.test')).headers.get('location'),
      'http://site.test//else.test',
    );
    assert.equal((await to('javascript:alert(1)')).status, 500);

    const payload = await to('/next', '&_data');
    assert.equal(JSON.parse(payload.body).redirect, '/next');
    assert.deepEqual(payload.headers.getSetCookie(), ['a=1', 'b=2']);
  });
});

describe('actions', () => {
  function shop(options) {
    const orders = [];
    const index = {
      form: defineForm({ count: 1, pin: '' }, { validators: { count: 'min=1' } }),
      action: ({ values }) => (values.count > 9 ? refuse('Too many') : orders.push(values)),
      default: ({ form, result }) => `${result} ${form.values.count} ${Object.values(form.errors)}`,
    };
    return { orders, ...site({ index }, options) };
  }

  test('get typed values, and only valid ones', async () => {
    const { ask, orders } = shop();
    const invalid = await ask('/', post({ count: '0', pin: '7531' }));
    assert.equal(invalid.status, 422);
    assert.match(invalid.text, /^undefined 0 .*1/);
    assert.doesNotMatch(invalid.body, /7531/);
    assert.equal((await ask('/', post({ count: '10' }))).text, 'undefined 10 Too many');
    assert.equal((await ask('/', post({ count: '3', admin: 'yes' }))).text, '1 1');
    assert.deepEqual(orders, [{ count: 3, pin: '' }]);
  });

  test('answer <x-form fetch> with errors that it can show', async () => {
    const { status, body } = await shop().ask(
      '/',
      post({ count: '10' }, { accept: 'application/json' }),
    );
    assert.deepEqual([status, JSON.parse(body).errors], [422, { '': 'Too many' }]);
  });

  const senders = [
    [200, {}],
    [200, { origin: 'https://site.test' }],
    [200, { origin: 'https://public.test', 'sec-fetch-site': 'same-origin' }],
    [200, { origin: 'https://pay.test', 'sec-fetch-site': 'cross-site' }],
    [403, { origin: 'https://else.test' }],
    [403, { origin: 'http://site.test:81' }],
    [403, { origin: 'null' }],
    [403, { origin: 'https://blog.site.test', 'sec-fetch-site': 'same-site' }],
  ];
  for (const [status, headers] of senders) {
    test(`answer ${status} to ${JSON.stringify(headers)}`, async () => {
      const { ask, orders } = shop({ trustedOrigins: ['https://pay.test/'] });
      assert.equal((await ask('/', post({ count: '1' }, headers))).status, status);
      assert.equal(orders.length, status === 200 ? 1 : 0);
    });
  }

  test('stop reading an endless body at the limit', async () => {
    let sent = 0;
    const body = new ReadableStream({
      pull: (stream) => ((sent += 2 ** 16), stream.enqueue(new Uint8Array(2 ** 16))),
    });
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const { status } = await shop().ask('/', { method: 'POST', body, headers, duplex: 'half' });
    assert.equal(status, 413);
    assert.ok(sent < 2 ** 21);
  });

  test('refuse a body that is no form', async () => {
    assert.equal((await shop().ask('/', { method: 'POST', body: 'text' })).status, 400);
  });
});

test('endpoints speak JSON, errors included', async () => {
  const { ask } = site({
    '[...all]': page('A page'),
    'api/items/[id:int]': {
      GET: ({ params }) => params,
      PUT: ({ request }) => request.json(),
      DELETE() {},
    },
  });
  const said = async (...given) => ask(...given).then(({ status, body }) => `${status} ${body}`);
  assert.equal(await said('/api/items/7'), '200 {"id":7}');
  assert.equal(await said('/api/items/7', { method: 'PUT', body: '[1]' }), '200 [1]');
  assert.match(
    await said('/api/items/7', { method: 'PUT', body: '{' }),
    /^400 {"error":".*not JSON/,
  );
  assert.equal(await said('/api/items/7', { method: 'DELETE' }), '204 ');
  assert.match(await said('/api/items/7', { method: 'POST' }), /^405 {"error"/);
  assert.match(await said('/api/items/x'), /^404 {"error"/);
});
