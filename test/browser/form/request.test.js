import { expect, oneEvent } from '@open-wc/testing';
import { until } from '../support/time.js';
import { click, errorOf, mountForm, part, typeInto } from './support.js';

const json = 'fetch action="/echo" enctype="application/json"';
const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;

/** Submits, and gives the request as the server saw it. */
async function echoOf(host, submitter) {
  const answered = Promise.race([oneEvent(host, 'x-success'), oneEvent(host, 'x-error')]);
  if (submitter) await click(submitter);
  else host.requestSubmit();
  const { detail } = await answered;
  if (detail.error) throw detail.error;
  return detail.data;
}

function addMeta(name, content) {
  document.head.append(Object.assign(document.createElement('meta'), { name, content }));
}

function chooseFile(input, content) {
  const transfer = new DataTransfer();
  transfer.items.add(new File([content], 'a.txt', { lastModified: 1 }));
  input.files = transfer.files;
}

afterEach(() => document.querySelectorAll('meta[name^=csrf]').forEach((meta) => meta.remove()));

describe('A JSON body', () => {
  it('holds the typed, nested values and the pressed button', async () => {
    const { host } = await mountForm(
      `<x-input name="order[name]" value="Zoë"></x-input>
      <x-number name="order[items][0][qty]" value="1.5"></x-number>
      <x-number name="blank"></x-number><x-checkbox name="gift"></x-checkbox>
      <x-input name="off" disabled></x-input>
      <x-button name="intent" value="save">Save</x-button>
      <x-button name="intent" value="delete">Delete</x-button>`,
      json,
    );
    const { body, headers, method } = await echoOf(host, host.querySelector('[value=delete]'));
    expect([method, headers['content-type']]).to.eql(['POST', 'application/json']);
    expect(JSON.parse(body)).to.eql({
      order: { name: 'Zoë', items: [{ qty: 1.5 }] },
      blank: null,
      gift: false,
      intent: 'delete',
    });
  });

  it('has what a listener does to the values or to the form data', async () => {
    const { host } = await mountForm(hidden('a', 1) + hidden('b', 2) + hidden('c', 3), json);
    host.addEventListener('x-submit', ({ detail: { values, formData } }) => {
      values.a = { deep: true };
      formData.delete('b');
      formData.append('captcha[token]', 't');
      formData.append('tags[]', 'x');
    });
    expect(JSON.parse((await echoOf(host)).body)).to.eql({
      a: { deep: true },
      c: '3',
      captcha: { token: 't' },
      tags: ['x'],
    });
  });

  it("takes any JSON type, also as a button's formenctype", async () => {
    const { host, button } = await mountForm(
      `${hidden('a', 1)}<x-button formenctype="application/vnd.api+json">Go</x-button>`,
      'fetch action="/echo"',
    );
    const { body, headers } = await echoOf(host, button);
    expect([body, headers['content-type']]).to.eql(['{"a":"1"}', 'application/vnd.api+json']);
  });

  it('gives way to multipart when there is a file, which JSON would lose', async () => {
    const { host, field } = await mountForm(
      `<input type="file" name="file">${hidden('_method', 'put')}`,
      `${json} headers='{"content-type": "application/json"}'`,
    );
    expect((await echoOf(host)).body).to.equal('{"file":null}');
    chooseFile(field('file'), 'text');
    const { parts, method } = await echoOf(host);
    expect([method, parts[0][1].base64, parts[1]]).to.eql([
      'POST',
      btoa('text'),
      ['_method', 'put'],
    ]);
  });

  for (const [name, header] of [
    ['authenticity_token', 'x-csrf-token'],
    ['_token', 'x-csrf-token'],
    ['_csrf', 'x-csrf-token'],
    ['csrfmiddlewaretoken', 'x-csrftoken'],
    ['__RequestVerificationToken', 'requestverificationtoken'],
    ['renamed', 'x-csrf-token'],
  ]) {
    it(`sends ${name} as a header, and _method as the method`, async () => {
      addMeta('csrf-param', 'renamed');
      addMeta('csrf-token', "the page's");
      const { host } = await mountForm(
        hidden(name, 'secret') + hidden('_method', 'patch') + hidden('a', 1),
        json,
      );
      const { body, headers, method } = await echoOf(host);
      expect([method, body, headers[header]]).to.eql(['PATCH', '{"a":"1"}', 'secret']);
    });
  }

  it("lets a button's _method overrule the form's", async () => {
    const { host, button } = await mountForm(
      `${hidden('_method', 'patch')}<x-button name="_method" value="delete">Delete</x-button>`,
      json,
    );
    expect(await echoOf(host, button)).to.include({ method: 'DELETE', body: '{}' });
  });
});

describe('The headers of a request', () => {
  it('come from the attribute, and a listener changes them for one submit', async () => {
    const { host } = await mountForm(
      '',
      `fetch action="/echo" headers='{"X-One": "1", "X-Two": "2", "Accept": "text/plain"}'`,
    );
    const change = ({ detail: { headers, waitUntil } }) => {
      headers.delete('x-one');
      waitUntil(Promise.resolve().then(() => headers.set('authorization', 'Bearer b')));
    };
    host.addEventListener('x-submit', change, { once: true });
    const first = (await echoOf(host)).headers;
    expect(first).to.include({ 'x-two': '2', accept: 'text/plain', authorization: 'Bearer b' });
    expect(first).not.to.have.property('x-one');
    const second = (await echoOf(host)).headers;
    expect([second['x-one'], second.authorization]).to.eql(['1', undefined]);
  });

  it('stop the submit, with the cause, if one cannot be sent', async () => {
    const { host, events } = await mountForm('', 'fetch action="/echo"');
    host.headers = { 'no spaces': 'allowed' };
    host.requestSubmit();
    await until(() => errorOf(host));
    expect(errorOf(host)).to.equal('The form could not be sent. Try again.');
    expect(events.at(-1).detail.error).to.be.instanceOf(TypeError);
  });

  it("have the page's CSRF token beside the fields of a form, but not for GET", async () => {
    addMeta('csrf-token', 'page');
    const { host } = await mountForm(hidden('_token', 'field'), 'fetch action="/echo"');
    const { headers, body } = await echoOf(host);
    expect([headers['x-csrf-token'], body]).to.eql(['page', '_token=field']);
    host.method = 'get';
    expect((await echoOf(host)).headers).not.to.have.property('x-csrf-token');
  });
});

describe('An idempotency key', () => {
  it('is repeated by a retry of the same data, and by nothing else', async () => {
    const { host, field } = await mountForm(
      `<x-input name="a" value="1"></x-input><input type="file" name="none">${hidden('_token', 1)}`,
      'fetch idempotent action="/echo?status=503"',
    );
    const key = async () => (await echoOf(host)).headers['idempotency-key'];
    const first = await key();
    expect(first).to.match(/^[\da-f]{32}$/);
    field('_token').value = 'renewed';
    expect(await key()).to.equal(first);
    await typeInto(field('a'), '2');
    expect(await key()).not.to.equal(first);
    await typeInto(field('a'), '1');
    expect(await key()).to.equal(first);

    host.action = '/echo';
    expect(await key()).not.to.equal(await key());
    host.idempotent = false;
    expect(await key()).to.equal(undefined);
  });
});

describe('A timeout', () => {
  it('gives x-error its reason', async () => {
    const { host } = await mountForm('', 'fetch action="/echo?hang" timeout="50"');
    host.requestSubmit();
    expect((await oneEvent(host, 'x-error')).detail.error.name).to.equal('TimeoutError');
  });
});

describe('upload-progress', () => {
  it('shows a bar while the request leaves, and gives the same answer as without', async () => {
    const { host, field } = await mountForm(
      '<input type="file" name="file" aria-label="File">',
      `fetch action="/echo" upload-progress headers='{"x-one": "1"}'`,
    );
    chooseFile(field('file'), 'x'.repeat(100_000));
    let last;
    host.addEventListener('x-progress', ({ detail }) => {
      const { position, ariaLabel } = part(host, 'progress');
      last = { ...detail, position, ariaLabel };
    });
    host.requestSubmit();
    const { response, data } = (await oneEvent(host, 'x-success')).detail;
    expect(last.total).to.be.above(100_000);
    expect(last).to.include({ loaded: last.total, position: 1, ariaLabel: 'Sending' });
    expect([data.headers['x-one'], atob(data.parts[0][1].base64).length]).to.eql(['1', 100_000]);
    expect([response.url, response.redirected]).to.eql([`${location.origin}/echo`, false]);
    expect([await response.json(), !part(host, 'progress')]).to.eql([data, true]);
  });

  for (const [query, type, name] of [
    ['status=204', 'x-success'],
    ['status=422', 'x-error'],
    ['drop', 'x-error', 'TypeError'],
    ['hang', 'x-error', 'TimeoutError'],
  ]) {
    it(`ends in ${type} for ${query}`, async () => {
      const timeout = query === 'hang' ? 'timeout="50"' : '';
      const { host } = await mountForm(
        '',
        `fetch upload-progress action="/echo?${query}" ${timeout}`,
      );
      host.requestSubmit();
      expect((await oneEvent(host, type)).detail.error?.name).to.equal(name);
    });
  }

  it('stops, and says nothing, on a reset', async () => {
    const { host, types } = await mountForm(
      hidden('a', 1),
      'fetch upload-progress action="/echo?hang"',
    );
    host.requestSubmit();
    await oneEvent(host, 'x-progress');
    host.reset();
    await until(() => !part(host, 'progress'));
    expect([types(), errorOf(host)]).to.eql([['x-submit'], '']);
  });
});
