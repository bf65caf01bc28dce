import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { classMap } from 'lit-html/directives/class-map.js';
import { live } from 'lit-html/directives/live.js';
import { repeat } from 'lit-html/directives/repeat.js';
import { until } from 'lit-html/directives/until.js';
import {
  XElement,
  computed,
  css,
  each,
  html,
  nothing,
  safeUrl,
  signal,
  svg,
  trustedHTML,
} from 'tagwright';
import { renderToString } from 'tagwright/server';
import { entryPoints } from '../../scripts/entry-points.mjs';
import { renderChunks } from '../../dist/lib/src/server/render/chunks.js';
import { plain } from './fixtures/rendered.js';

const hostile = `"'><img src=x onerror=alert(1)></textarea></title>&amp;`;
const escaped = /&lt;img src=x onerror=alert\(1\)&gt;&lt;\/textarea&gt;&lt;\/title&gt;&amp;amp;/g;

describe('without a DOM', () => {
  it('every entry point imports, and sets no DOM globals', () => {
    const script = `
      for (const name of ${JSON.stringify(Object.keys(entryPoints))}) await import(name);
      console.log(typeof HTMLElement, typeof document, typeof customElements);`;
    const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
      encoding: 'utf8',
    });
    assert.equal(output.trim(), 'undefined undefined undefined');
  });
});

describe('a template on a server', () => {
  it('has signals, lists, directives and trusted markup', async () => {
    const items = signal(['a', 'b']);
    const count = computed(() => items.value.length);
    const row = (item) => html`<i>${item}</i>`;
    const template = html`<p class=${classMap({ on: true })} title="${count} items">
      ${each(items, (item) => item, row)}${repeat(['c'], row)}${trustedHTML('<b>d</b>')}${until(new Promise(() => {}), 'e')}
    </p>`;
    assert.equal(
      await plain(template),
      '<p class=" on " title="2 items"><i>a</i><i>b</i><i>c</i><b>d</b>e</p>',
    );
  });

  it("has Lit's markers, also where it works around Lit's renderer", async () => {
    const output = await renderToString(html`<textarea>${'a'}</textarea><b id=${'b'}></b>`);
    assert.match(
      output,
      /^<!--lit-part [\w+/=]+--><textarea>a<\/textarea><!--lit-node 3--><b id="b"><\/b><!--\/lit-part-->$/,
    );
  });

  it('passes over bindings in a comment', async () => {
    const template = html`<table>
      <!-- ${hostile} ${2} -->
      <tr>
        <td>${'a'}</td>
      </tr>
    </table>`;
    assert.equal(await plain(template), '<table><tbody><tr><td>a</td></tr></tbody></table>');
  });

  it('keeps text as text in every place', async () => {
    const output = await renderToString(
      html`<title>${hostile}</title><textarea>${hostile}</textarea
        ><textarea .value=${hostile}></textarea><input .value=${hostile} title=${hostile} />
        <p>${hostile}${Promise.resolve(hostile)}</p>`,
    );
    assert.equal(output.match(escaped).length, 7);
    assert.doesNotMatch(output, /<img/);
  });

  it('refuses a binding in a script or a style, and leaves out script URLs', async () => {
    // prettier-ignore
    for (const template of [html`<script>${1}</script>`, html`<style>a{color:${1}}</style>`])
      await assert.rejects(renderToString(template), /where text would become code/);
    assert.equal(await plain(html`<a href=${safeUrl(' javascript:alert(1)')}></a>`), '<a ></a>');
  });

  it('writes the state of native controls as their markup, but no password', async () => {
    const template = html`<input .checked=${false} .disabled=${false} .value=${undefined} />
      <input type="checkbox" .checked=${live(true)} />
      <input type="password" .value=${'secret'} />
      <textarea .value=${'\na'}></textarea>
      <select .value=${'b'}>
        <option>a</option>
        <option>b</option>
      </select>`;
    assert.equal(
      await plain(template),
      '<input><input type="checkbox" checked><input type="password"><textarea>a</textarea>' +
        '<select><option>a</option><option selected>b</option></select>',
    );
    assert.match(await renderToString(template), /<textarea>\n\na</);
  });

  it('marks what a promise gives as if it had been given', async () => {
    const inner = svg`<circle r=${1}></circle>`;
    const outer = (content) => html`<svg viewBox="0 0 1 1">${content}</svg>`;
    const direct = await renderToString(outer(inner));
    assert.equal(await renderToString(outer(Promise.resolve(inner))), direct);
    assert.equal(await renderToString(Promise.resolve(outer(inner))), direct);
    await assert.rejects(
      renderToString(html`<p title=${Promise.resolve()}></p>`),
      /A promise goes between tags, not in the attribute "title"/,
    );
  });

  it('can be a whole document, in which only the templates inside have markers', async () => {
    // prettier-ignore
    const output = await renderToString(
      html`<!doctype html><html lang=${'nl'}><title>${'<'}</title><body>${Promise.resolve(html`<p></p>`)}</body></html>`,
    );
    assert.match(
      output,
      /^<!doctype html><html lang="nl"><head><title>&lt;<\/title><\/head><body><!--lit-part \S+--><p>/,
    );
  });
});

describe('an element of your own on a server', () => {
  class TodoList extends XElement {
    static properties = { heading: { reflect: true }, todos: { attribute: false } };
    static styles = css`
      b::after {
        content: '</style>';
      }
    `;
    willUpdate(changed) {
      if (changed.has('todos')) this.count = this.todos.length;
    }
    connectedCallback() {
      throw new Error('Only a browser connects it.');
    }
    updated() {
      throw new Error('Only a browser updates it.');
    }
    render() {
      return html`<b>${this.heading} ${this.count}, ${typeof document}</b><slot></slot>`;
    }
  }
  TodoList.define('todo-list');

  it('gets attributes and properties, and renders into a shadow root', async () => {
    assert.equal(
      await plain(html`<todo-list .heading=${'Shop'} .todos=${[1, 2]}>Text</todo-list>`),
      '<todo-list defer-hydration heading="Shop"><template shadowrootmode="open">' +
        '<b>Shop 2, undefined</b><slot></slot></template>Text</todo-list>',
    );
  });

  it('waits for hydration only if it gets properties', async () => {
    assert.doesNotMatch(await plain(html`<todo-list heading=${'a'}></todo-list>`), /defer/);
  });

  it('has styles that carry the nonce and cannot end their element', async () => {
    const output = await renderToString(html`<todo-list></todo-list>`, { nonce: 'a"b' });
    assert.match(output, /<style nonce="a&quot;b">[^]*content: '<\\\/style>'/);
  });

  it('renders although its template was rendered before it was defined', async () => {
    const template = html`<late-one></late-one>`;
    assert.equal(await plain(template), '<late-one></late-one>');
    (class extends XElement {
      render = () => 'Late';
    }).define('late-one');
    assert.match(await plain(template), />Late</);
  });

  it('is named by an error, unless it has a view for errors', async (test) => {
    class Broken extends XElement {
      render() {
        throw new Error('no data');
      }
    }
    Broken.define('broken-one');
    await assert.rejects(renderToString(html`<todo-list><broken-one></broken-one></todo-list>`), {
      message: '<broken-one> failed to render on the server: no data',
    });

    const log = test.mock.method(console, 'error', () => {});
    (class extends Broken {
      renderError = ({ message }) => message;
    }).define('mended-one');
    assert.match(await plain(html`<mended-one></mended-one>`), />no data</);
    assert.equal(log.mock.callCount(), 1);
  });

  it('is refused when it renders itself without end', async () => {
    (class extends XElement {
      render = () => html`<end-less></end-less>`;
    }).define('end-less');
    await assert.rejects(renderToString(html`<end-less></end-less>`), /<end-less> is inside/);
  });

  it('is left as it is written in bare markup', async () => {
    const template = html`<todo-list id=${'a'} .todos=${[]}>${'b'}${nothing}</todo-list>`;
    const { value } = await renderChunks(template, { isBare: true }).next();
    assert.equal(value, '<todo-list id="a">b</todo-list>');
  });
});
