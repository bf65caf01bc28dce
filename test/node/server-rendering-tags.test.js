import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html, trustedHTML } from 'tagwright';
import { registerIcons } from 'tagwright/components/icon';
import * as elements from 'tagwright/elements';
import { createForm, validators } from 'tagwright/form';
import { renderToString } from 'tagwright/server';
import { samples } from '../browser/components/samples.js';
import { plain } from './fixtures/rendered.js';

const { defineAll, ...classes } = elements;
defineAll();

const tags = Object.keys(classes).map((name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase());
const shadowOf = (tag) => new RegExp(`<${tag}( [^>]*)?><template shadowrootmode="open"`);

describe('the shipped tags on a server', () => {
  for (const tag of tags) {
    it(`${tag} renders alone, open, and in a form`, async (test) => {
      const log = test.mock.method(console, 'error', () => {});
      const sample = samples[tag] ?? `<${tag} label="Text"></${tag}>`;
      const named = sample.replace('>', ' name="check" disabled required>');
      for (const markup of [
        `<${tag}></${tag}>`,
        sample.replace('>', ' open>'),
        `<x-form method="post">${sample}</x-form><form>${named}</form>`,
      ])
        assert.match(await renderToString(trustedHTML(markup)), shadowOf(tag));
      assert.deepEqual(
        log.mock.calls.flatMap((call) => call.arguments),
        [],
      );
    });
  }

  it('a list sends the rows that were written in it, under their names', async () => {
    const row = (index, gone) =>
      `<p><x-input name="o[a][${index}][sku]" value="s${index}"></x-input><input type="hidden" name="o[a][${index}][gone]" value="${gone}"></p>
      <input type="hidden" name="o[a][${index}][id]" value="${index}">`;
    const page = await renderToString(
      trustedHTML(`<x-form method="post"><x-field-array name="o[a]" count-name="n" remove-name="gone">
        ${row(0, 1)}${row(5, 0)}</x-field-array></x-form>`),
    );
    const sent = page
      .match(/<input [^>]*(type="hidden"|slot="x-native")[^>]*>/g)
      .map((input) => ['name', 'value'].map((key) => input.match(` ${key}="(.*?)"`)?.[1]))
      .filter(([name]) => name);
    assert.deepEqual(Object.fromEntries(sent), {
      'o[a][0][sku]': 's0',
      'o[a][0][gone]': 'true',
      'o[a][0][id]': '0',
      'o[a][1][sku]': 's5',
      'o[a][1][gone]': '0',
      'o[a][1][id]': '5',
      n: '2',
    });
    assert.ok(page.includes(`<slot name="${/<p slot="(.*?)"/.exec(page)[1]}"`));
  });

  it('defineAll checks its prefix, and the tags render under it', async () => {
    assert.throws(() => defineAll('acme-'), /"acme-" cannot be the prefix of a tag/);
    defineAll('acme');
    assert.match(await plain(html`<acme-badge></acme-badge>`), shadowOf('acme-badge'));
  });

  it('see their children, also those that a promise gives', async () => {
    const options = Promise.resolve(html`<x-option value="f">Fig</x-option>`);
    assert.match(await plain(html`<x-select>${options}</x-select>`), /<span part="value">Fig</);
  });

  it('give a select its native options, and without scripts a prompt that is hidden', async () => {
    const output = await plain(
      html`<form action="/save">
        <x-select name="food">
          <option value="" selected hidden>Choose</option>
          <option>Fig</option>
        </x-select>
      </form>`,
    );
    const [standIn] = output.match(/<select.*<\/select>/s);
    assert.deepEqual(standIn.match(/<option[^>]*>\w*/g).length, 2);
    assert.match(standIn, /<option[^>]* selected[^>]*>Choose/);
  });

  it('speak the nearest language, or else that of the request', async () => {
    const pages = html`<x-pagination page="1" pages="2"></x-pagination>`;
    const output = await plain(
      html`${pages}
        <div lang="fr">${pages}</div>`,
      { locale: 'de' },
    );
    assert.match(output, /Seite.*<div lang="fr">.*suivante/i);
  });

  it('pass their properties on to their native controls', async () => {
    const output = await plain(
      html`<form><x-input name="a" .maxLength=${5} .value=${'b'}></x-input></form>`,
    );
    assert.match(output, /<input[^>]* maxlength="5"[^>]* slot="x-native" value="b">/);
  });

  it('draw the icons of a set', async () => {
    registerIcons('mine', { dot: '/dot.svg?")' });
    const output = await plain(html`<x-icon name="mine:dot"></x-icon>`);
    assert.match(output, /mask-image: url\(&quot;\\2f dot\\2e svg\\3f \\22 \\29 &quot;\)/);
  });

  it('name the tag that was given something wrong', async () => {
    await assert.rejects(renderToString(html`<x-table rows="{"></x-table>`), {
      message: /^<x-table> cannot read its rows attribute/,
    });
  });
});

describe('a form on a server', () => {
  it('shows errors in the summary, and those of no field at the top', async () => {
    const model = createForm({ email: '' });
    await model.submit();
    model.setErrors({ '': 'Try later', email: 'Taken' });
    const output = await plain(
      html`<x-form .model=${model} method="post">
        <x-error-summary></x-error-summary><x-input name="email" label="Email"></x-input>
      </x-form>`,
    );
    assert.match(output, /<p>Try later<\/p>.*<x-error-summary.*Taken.*<\/x-error-summary>/);
  });

  it('shows the error attributes of its controls, its groups and itself', async () => {
    const output = await plain(
      html`<x-form method="post" error="Closed">
        <x-error-summary></x-error-summary>
        <x-fieldset name="user" label="User" error="Unknown">
          <x-input name="email" label="Email" error="Taken"></x-input>
        </x-fieldset>
      </x-form>`,
    );
    assert.match(output, /<span>Closed<.*User: Unknown.*Email: Taken.*<\/x-error-summary>/);
    assert.match(output, /part="error"[^>]*>Unknown<.*part="error"[^>]*>Taken</);
    assert.match(output, /<input[^>]* aria-invalid="true"/);
  });

  it('never holds a password of its model', async () => {
    const model = createForm({ a: 'secret', b: 'secret', c: 'secret' });
    const output = await plain(
      html`<x-form .model=${model} method="post">
        <x-input name="a" type="password"></x-input><input name="b" type="password" />
        <x-input name="c"><input type="password" /></x-input>
      </x-form>`,
    );
    assert.doesNotMatch(output, /secret/);
  });

  it('has native controls only if it is sent somewhere', async () => {
    const field = html`<x-input name="a"></x-input>`;
    assert.doesNotMatch(await plain(html`<x-form>${field}</x-form>${field}`), /x-native/);
    assert.match(
      await plain(html`<x-form fetch action="/a">${field}</x-form>`),
      /<form [^>]*"post"/,
    );
    assert.match(await plain(html`<x-form><form>${field}</form></x-form>`), /slot="x-native"/);
  });

  it('sends nothing to a script URL', async () => {
    const url = 'javascript:alert(1)';
    const output = await plain(
      html`<x-form action=${url}><x-button formaction=${url}>Go</x-button></x-form>`,
    );
    assert.doesNotMatch(output, /<(form|button)[^>]*javascript/);
  });

  it('does not wait for the async rules of its controls', async () => {
    const rule = validators.async(() => new Promise(() => {}));
    const output = await plain(html`<x-input value="a" .validators=${rule}></x-input>`);
    assert.match(output, /part="error"[^>]*><\/div>/);
  });
});
