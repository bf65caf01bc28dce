import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { XElement, effect, html, signal } from 'tagwright';
import { defineAll } from 'tagwright/elements';
import { renderToStream, renderToString } from 'tagwright/server';
import { renderChunks } from '../../dist/lib/src/server/render/chunks.js';
import { definition, page } from '../e2e/fixtures/rendered-form.js';

defineAll();

const shared = signal(0);
let runs = 0;

(class extends XElement {
  constructor() {
    super();
    effect(() => void (shared.value, runs++));
  }
  render() {
    return shared;
  }
}).define('follows-shared');

const follower = html`<follows-shared></follows-shared>
  <x-input name="a" .validators=${() => void (shared.value, runs++)}></x-input>`;

function isFollowed() {
  const before = runs;
  shared.value++;
  return runs > before;
}

function deferred() {
  let resolve;
  const promise = new Promise((given) => (resolve = given));
  return { promise, resolve };
}

const never = new Promise(() => {});
const text = async (reader) => new TextDecoder().decode((await reader.read()).value);

describe('requests', () => {
  it('get the same HTML whatever was rendered before', async () => {
    const render = (locale) => renderToString(page(definition.create()), { locale });
    const first = await render();
    const [, second] = await Promise.all([render('de'), render()]);
    assert.equal(second, first);
  });

  it('keep their own language and values while they take turns', async () => {
    const [german, french] = ['de', 'fr'].map((locale) => {
      const later = deferred();
      const reader = renderToStream(
        html`<p>Start</p>
          ${later.promise}`,
        { locale },
      ).getReader();
      return { later, reader };
    });
    for (const { reader } of [german, french]) assert.match(await text(reader), /Start/);
    for (const { later } of [french, german]) later.resolve(html`<x-spinner></x-spinner>`);
    assert.match(await text(german.reader), /Wird geladen|Lädt|Laden/);
    assert.match(await text(french.reader), /Chargement/);
  });

  it('leave no browser globals behind, also when they fail', async () => {
    const timer = setTimeout;
    await assert.rejects(renderToString(html`<x-table rows="{"></x-table>`));
    for (const name of ['document', 'window', 'Element']) assert.ok(!(name in globalThis), name);
    assert.equal(setTimeout, timer);
  });

  it('run each step within what the caller sets up', async () => {
    let user;
    (class extends XElement {
      render = () => user;
    }).define('user-name');
    const within = (step) => {
      user = 'Ann';
      try {
        return step();
      } finally {
        user = undefined;
      }
    };
    const name = html`<user-name></user-name>`;
    let output = '';
    for await (const chunk of renderChunks(html`${name}${Promise.resolve(name)}`, { within }))
      output += chunk;
    assert.equal(output.match(/Ann/g).length, 2);
  });
});

describe('signals of a module', () => {
  it('are not followed once the page is written, or has failed', async () => {
    await renderToString(follower);
    assert.ok(runs > 0 && !isFollowed());
    await assert.rejects(
      renderToString(html`${follower}${Promise.reject(new Error('Gone'))}`),
      /Gone/,
    );
    assert.ok(!isFollowed());
  });

  it('are not followed for a reader that stops short of the end', async () => {
    await renderChunks(follower).next();
    assert.ok(!isFollowed());
  });

  it('are not followed after a stream is cancelled in a wait', async () => {
    const reader = renderToStream(html`${follower}${never}`).getReader();
    await reader.read();
    assert.ok(isFollowed());
    await reader.cancel();
    assert.ok(!isFollowed());
  });

  it('are not followed after an abort, which fails the stream with its reason', async () => {
    const request = new AbortController();
    const reader = renderToStream(html`${follower}${never}`, request).getReader();
    await reader.read();
    request.abort(new Error('Left'));
    assert.ok(!isFollowed());
    await assert.rejects(reader.read(), /Left/);
    await assert.rejects(renderToString('Text', request), /Left/);
  });
});
