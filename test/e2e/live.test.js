import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import fc from 'fast-check';
import { each, html, signal, svg, trustedHTML } from 'tagwright';
import { refuse } from 'tagwright/app';
import { defineForm } from 'tagwright/form';
import { attachLive, memoryStore, persistent } from 'tagwright/live';
import { button, div } from 'tagwright/tags';
import { eventually } from '../node/live/site.js';
import { checkout } from './support/packed.js';
import { launchBrowser, listen, tagsLoaded } from './support/pages.js';
import { htmlPage, moduleScript, newPage } from './support/site.js';

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

const status = (page, name) =>
  page.locator(`html[data-live-status=${name}]`).waitFor({ state: 'attached' });
const field = (page, name) => page.getByRole('textbox', { name });
const press = (page, name) => page.getByRole('button', { name }).click();
const sees = (page, text) => page.getByText(text, { exact: true }).first().waitFor();

/** Opens a live page, whose network and whose release the test controls. */
async function open(t, component, { head = '', beforeLoad, ...options } = {}) {
  const server = createServer(async ({ url }, response) => {
    const script = url.startsWith('/dist/') && (await readFile(join(checkout, url)));
    response.writeHead(script ? 200 : 404, { 'content-type': 'text/javascript' }).end(script || '');
  });
  const store = memoryStore();
  let live;
  async function release(page, more) {
    await live?.close();
    const document = htmlPage(head, '<x-outlet></x-outlet>');
    live = await attachLive(server, {
      document,
      store,
      routes: { index: { default: page } },
      ...options,
      ...more,
    });
  }
  await release(component);
  t.after(() => live.close());

  const sockets = new Set();
  let isDown = false;
  server.prependListener('upgrade', (_, socket) =>
    isDown ? socket.destroy() : sockets.add(socket),
  );
  const network = {
    down: () => ((isDown = true), sockets.forEach((socket) => socket.destroy())),
    up: () => (isDown = false),
    hold: () => sockets.forEach((socket) => socket.cork()),
    flush: () => sockets.forEach((socket) => socket.uncork()),
  };

  const url = await listen(t, server);
  const { page, errors } = await newPage(t, browser);
  if (beforeLoad) await beforeLoad(page, url);
  else await page.goto(url);
  await status(page, 'online');
  return { page, errors, network, release };
}

const counter = (options) => () => {
  const count = persistent('count', 0, options);
  return html`<p>Count: ${count}</p>
    <button @click=${() => count.value++}>Increment</button>
    <input name="note" aria-label="Note" /><input type="password" name="key" aria-label="Key" />`;
};

/** Holds the client's script back until `act` has used the first HTML. */
const openBeforeScript = (t, component, act) =>
  open(t, component, {
    async beforeLoad(page, url) {
      let release;
      const held = new Promise((resolve) => (release = resolve));
      await page.route('**/live.js', (route) => held.then(() => route.continue()));
      await page.goto(url, { waitUntil: 'commit' });
      await act(page);
      release();
    },
  });

test('keeps the nodes of the first HTML, and what was typed before its script', async (t) => {
  let first;
  const page = () => {
    const name = signal('');
    return html`<input
        aria-label="Name"
        .value=${name}
        @input=${({ target }) => (name.value = target.value)}
      />
      <p>Hello, ${name}</p>`;
  };
  const opened = await openBeforeScript(t, page, async (page) => {
    await field(page, 'Name').pressSequentially('Ad');
    first = await page.locator('p').elementHandle();
  });
  await sees(opened.page, 'Hello, Ad');
  await opened.page.keyboard.type('a');
  await sees(opened.page, 'Hello, Ada');
  assert.deepEqual([await first.evaluate((node) => node.isConnected), opened.errors], [true, []]);
});

test('holds a form back until its script has come', async (t) => {
  const component = () => {
    const said = signal('');
    return html`<form @submit=${({ formData }) => (said.value = formData.get('key'))}>
        <input type="password" name="key" aria-label="Key" />
      </form>
      <p>Got ${said}</p>`;
  };
  const { page } = await openBeforeScript(t, component, (page) =>
    field(page, 'Key').pressSequentially('sesame\n'),
  );
  await page.keyboard.press('Enter');
  await sees(page, 'Got sesame');
  assert.equal(new URL(page.url()).search, '');
  assert.equal(await page.locator('form').getAttribute('method'), null);
});

test('shows that it is offline, and then sends what was done meanwhile', async (t) => {
  const { page, network } = await open(t, counter());
  await press(page, 'Increment');
  await sees(page, 'Count: 1');
  network.down();
  await status(page, 'offline');
  for (let clicks = 0; clicks < 2; clicks++) await press(page, 'Increment');
  // More than may be on their way at once.
  await page.locator('button').evaluate((node) => Array.from({ length: 40 }, () => node.click()));
  network.up();
  await status(page, 'online');
  await sees(page, 'Count: 43');
});

test('never puts a late value over what is being typed', async (t) => {
  const text = signal('');
  const component = () =>
    html`<input
        aria-label="Text"
        .value=${text}
        @input=${({ target }) => (text.value = target.value.toUpperCase())}
      />
      <p>${text}</p>
      <button>Away</button>`;
  const { page, network } = await open(t, component);
  await page.evaluate(() => {
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    window.written = [];
    Object.defineProperty(document.querySelector('input'), 'value', {
      get,
      set(value) {
        window.written.push(value);
        set.call(this, value);
      },
    });
  });
  network.hold();
  await field(page, 'Text').pressSequentially('acd');
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('b');
  await eventually(() => text.value === 'ABCD');
  network.flush();
  await sees(page, 'ABCD');
  assert.deepEqual(await page.evaluate('[written, document.activeElement.selectionStart]'), [
    ['ABCD'],
    2,
  ]);

  text.value = 'From elsewhere';
  await sees(page, 'From elsewhere');
  assert.equal(await field(page, 'Text').inputValue(), 'ABCD');
  await page.keyboard.press('Tab');
  assert.equal(await field(page, 'Text').inputValue(), 'From elsewhere');
});

test('keeps text and focus with their row as rows move', async (t) => {
  const rows = signal(['a', 'b', 'c']);
  const { page } = await open(t, () =>
    each(
      rows,
      (id) => id,
      (id) => html`<label>${id}<input /></label>`,
    ),
  );
  await field(page, 'a').pressSequentially('fir');
  rows.value = ['d', 'c', 'b', 'a'];
  await field(page, 'd').waitFor();
  await page.keyboard.type('st');
  const values = await page
    .locator('label')
    .evaluateAll((all) => all.map((row) => row.textContent + row.control.value));
  assert.deepEqual(values, ['d', 'c', 'b', 'afirst']);
});

test('takes a plain form, keys, and the value that a handler sets', async (t) => {
  const component = () => {
    const said = signal('');
    const submit = ({ formData, target }) => (
      (said.value = [...formData].join(' ')),
      target.reset()
    );
    const key = ({ key, shiftKey, target }) =>
      key === 'Escape' && ((said.value = `${shiftKey}`), (target.value = ''));
    return html`<form @submit=${submit}>
        <input name="q" aria-label="Query" @keydown=${key} /><button name="go" value="1">Go</button>
      </form>
      <p>${said}</p>
      ${div(button({ onclick: () => (said.value = 'Tagged') }, 'Tag'))}`;
  };
  const { page, errors } = await open(t, component);
  await field(page, 'Query').pressSequentially('tea\n');
  await sees(page, 'q,tea go,1');
  assert.equal(await field(page, 'Query').inputValue(), '');
  await page.keyboard.type('oops');
  await page.keyboard.press('Shift+Escape');
  await sees(page, 'true');
  assert.equal(await field(page, 'Query').inputValue(), '');
  await press(page, 'Tag');
  await sees(page, 'Tagged');
  assert.deepEqual(errors, []);
});

test('works with the tags, and has a form checked on the server', async (t) => {
  const definition = defineForm(
    { name: '', size: 'm', guests: 2 },
    { validators: { name: 'required,min=3' } },
  );
  const component = () => {
    const [sizes, saved] = [signal(['s', 'm']), signal('')];
    function submit({ detail: { values } }) {
      if (values.name === 'crash') throw new Error('Expected');
      if (values.name === 'taken') return refuse({ name: 'That is taken.' });
      saved.value = JSON.stringify(values);
    }
    return () =>
      html`<x-form .definition=${definition} @x-submit=${submit}>
        ${saved.value && html`<p>${saved}</p>`}
        <x-input name="name" label="Name"></x-input>
        <x-input name="guests" label="Guests"></x-input>
        <x-select name="size" label="Size"
          >${sizes.value.map((size) => html`<x-option value=${size}>Size ${size}</x-option>`)}</x-select
        >
        <x-switch @change=${({ target }) => (sizes.value = target.checked ? ['s', 'm', 'l'] : [])}
          >More</x-switch
        >
        <x-button type="submit">Save</x-button>
      </x-form>`;
  };
  const { page, errors, release } = await open(t, component, {
    head: moduleScript('/dist/tagwright.js'),
    onError() {},
  });
  await tagsLoaded(page);
  async function save(name, outcome) {
    await field(page, 'Name').fill(name);
    await press(page, 'Save');
    await outcome.waitFor();
    await page.locator('x-form:not(:state(submitting))').waitFor();
  }
  await save('al', page.getByText(/at least 3/).first());
  await save('taken', page.getByText('That is taken.').first());
  await save('crash', page.locator('x-form [part=error] p'));

  await release(component);
  await page.getByRole('switch').click();
  await page.locator('x-option[value=l]').waitFor({ state: 'attached' });
  await page.getByRole('combobox').click();
  await page.getByRole('option', { name: 'Size l' }).click();
  assert.equal(await field(page, 'Name').inputValue(), 'crash');
  await save('Ada', page.getByText('{"name":"Ada","size":"l","guests":2}'));
  assert.deepEqual(
    errors.filter((text) => !text.includes('WebSocket')),
    [],
  );
});

test('goes on through a deploy, and reloads with the typing when state is given up', async (t) => {
  const { page, release } = await open(t, counter());
  await press(page, 'Increment');
  await sees(page, 'Count: 1');
  await field(page, 'Note').fill('Half a thought');
  await page.getByLabel('Key').fill('hunter2');
  await release(counter({ version: 2, migrate: (count) => count + 10 }));
  await sees(page, 'Count: 11');
  assert.equal(await page.getByLabel('Key').inputValue(), 'hunter2');

  await Promise.all([
    page.waitForEvent('load'),
    release(counter({ version: 3 }), { acceptStateLoss: true }),
  ]);
  await status(page, 'online');
  await sees(page, 'Count: 0');
  assert.deepEqual(
    [await field(page, 'Note').inputValue(), await page.getByLabel('Key').inputValue()],
    ['Half a thought', ''],
  );
  assert.equal(await page.evaluate('sessionStorage.length'), 0);
});

test('tells the page of an event that is too large, and goes on', async (t) => {
  const component = () => html`<textarea @change=${assert.fail}></textarea>${counter()()}`;
  const { page } = await open(t, component, { maxMessageBytes: 300 });
  await page.evaluate(() =>
    addEventListener('x-live-error', ({ detail }) => (document.title = detail.reason)),
  );
  await page.locator('textarea').fill('é'.repeat(200));
  await press(page, 'Increment');
  await sees(page, 'Count: 1');
  assert.equal(await page.title(), 'size');
});

test('keeps text as text, in the first HTML and in patches', async (t) => {
  const text = signal('"></style></textarea><img src=x>');
  const component = () =>
    html`<style>
        i::after {
          content: '${text}';
        }</style
      ><textarea>${text}</textarea>
      <p title=${text}>${text}</p>`;
  const { page } = await open(t, component);
  assert.doesNotMatch(
    (await (await fetch(page.url())).text()).replace(/title="[^"]*"/, ''),
    /<img/,
  );
  text.value += '<img src=y>';
  await sees(page, text.value);
  assert.deepEqual(
    [await page.locator('img').count(), await page.locator('textarea').inputValue()],
    [0, text.value],
  );
});

test('takes no properties from markup that is only trusted', async (t) => {
  const markup = `<my-note data-live-properties='[[".innerHTML","\\"Set\\""]]'>As written</my-note>`;
  const { page } = await open(t, () => html`${trustedHTML(markup)}`);
  assert.equal(await page.locator('my-note').textContent(), 'As written');
});

test('ends at what lit-html would render, whatever the changes', async (t) => {
  const draw = (node, kit = { html, svg, each, trustedHTML }) => {
    const { html, svg, each, trustedHTML } = kit;
    if (typeof node === 'string') return node;
    const [kind, word, children] = node;
    const inner = children.map((child) => draw(child, kit));
    if (kind === 0) return html`<div class="a ${word}" ?hidden=${!word}>${inner}</div>`;
    if (kind === 1)
      return html`${word}
        <section title=${word}>x${inner}y</section>`;
    if (kind === 2)
      return each(
        [...new Set(word)],
        (letter) => letter,
        (letter) => html`<b>${letter}${inner}</b>`,
      );
    if (kind === 3)
      return html`<svg viewBox="0 0 1 ${word.length}">${svg`<text>${word}</text>`}</svg>`;
    if (kind === 4) return trustedHTML(`<i lang="${word}">${word}</i>`);
    return html`<x-box><!-- ${word} -->${inner}</x-box>`;
  };
  const word = fc.string({ unit: fc.constantFrom(...'abcd'), maxLength: 4 });
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 3 },
      word,
      fc.tuple(fc.nat(5), word, fc.array(tie('node'), { maxLength: 3 })),
      fc.tuple(fc.nat(2), word, fc.array(tie('node'), { maxLength: 3 })),
    ),
  }));
  const trees = fc.sample(fc.array(node, { maxLength: 4 }), { seed: 9, numRuns: 80 });
  const step = signal(0);
  const { page, errors } = await open(
    t,
    () => html`<main id="s${step.value}">${trees[step.value].map((tree) => draw(tree))}</main>`,
  );

  for (const [index, tree] of trees.entries()) {
    step.value = index;
    await page.locator(`#s${index}`).waitFor({ state: 'attached' });
    const [live, expected] = await page.evaluate(
      async ([tree, source]) => {
        const kit = await import('/dist/tagwright.js');
        const model = document.createElement('main');
        kit.render(
          tree.map((each) => (0, eval)(`var draw = ${source}; draw`)(each, kit)),
          model,
        );
        return [document.querySelector('main'), model].map(({ innerHTML }) =>
          innerHTML.replace(/<!--.*?-->| (key|data-live)="[^"]*"/g, ''),
        );
      },
      [tree, `${draw}`],
    );
    const sorted = (markup) => markup.replace(/<div( hidden="")( class="[^"]*")/g, '<div$2$1');
    assert.equal(sorted(live), sorted(expected), `step ${index}`);
  }
  assert.deepEqual(errors, []);
});
