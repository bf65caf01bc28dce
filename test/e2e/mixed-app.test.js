// One built app with server-rendered and live pages, metrics, and a strict Content-Security-Policy.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { eventually, heading } from './support/apps.js';
import { buildApp, linkApp, serveApp } from './support/linked-app.js';
import { launchBrowser } from './support/pages.js';
import { newPage } from './support/site.js';

let browser, folder, server;
before(async () => {
  browser = await launchBrowser();
  folder = await buildApp(linkApp('club'));
  server = await serveApp(folder, 'start');
});
after(async () => {
  await Promise.all([browser.close(), server?.close()]);
  rmSync(folder, { recursive: true });
});

const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();
const follow = (page, name) => page.getByRole('link', { name }).click();
const started = (page) => page.waitForFunction(() => history.state?.tagwright);
const online = (page) => page.locator('[data-live-status=online]').waitFor({ state: 'attached' });

function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open };
}

async function open(t, path, javaScriptEnabled = true) {
  const { page, errors } = await newPage(t, browser, { javaScriptEnabled });
  await page.goto(server.url + path);
  return { page, errors };
}

test('a page that returns a function keeps its signals, hydrated or navigated to', async (t) => {
  const { page, errors } = await open(t, '/');
  await started(page);
  for (const arrival of ['hydrated', 'navigated']) {
    await heading(page, 'Waves: 0').waitFor();
    for (let waves = 0; waves < 2; waves++) await press(page, 'Wave');
    await heading(page, 'Waves: 2').waitFor();
    assert.deepEqual(errors, [], arrival);
    await follow(page, 'Photo');
    await heading(page, 'No photo').waitFor();
    await follow(page, 'Home');
  }
});

for (const scripts of [true, false]) {
  test(`an action gets a file, scripts ${scripts ? 'on' : 'off'}`, async (t) => {
    const { page, errors } = await open(t, '/photo', scripts);
    if (scripts) await started(page);
    const file = { name: 'café.txt', mimeType: 'text/plain', buffer: Buffer.from('A view') };
    await page.locator('input[type=file]').first().setInputFiles(file);
    await press(page, 'Upload');
    await heading(page, 'café.txt: A view').waitFor();
    assert.deepEqual(errors, []);
  });
}

test('links lead into and out of a live page, whose tags follow the server', async (t) => {
  const { page, errors } = await open(t, '/');
  await started(page);
  await follow(page, 'Lounge');
  await online(page);
  await page.getByRole('tab', { name: 'Orders' }).click();
  const dialog = page.getByRole('dialog', { name: 'Cocoa?' });
  for (const answer of [() => page.keyboard.press('Escape'), () => press(page, 'Yes')]) {
    await press(page, 'Another');
    await dialog.waitFor();
    await answer();
    await dialog.waitFor({ state: 'hidden' });
  }
  await page.getByText('Cocoa', { exact: true }).waitFor();

  const metrics = async () => (await fetch(`${server.url}/api/metrics`)).text();
  assert.match(await metrics(), /^tagwright_events_total\{route="\/lounge",type="click"\} 3$/m);

  await follow(page, 'Home');
  await heading(page, 'Waves: 0').waitFor();
  await eventually(async () => assert.match(await metrics(), /state="active"\} 0$/m));
  await page.goBack();
  await online(page);
  await heading(page, 'Lounge').waitFor();
  assert.deepEqual(errors, []);
});

test("a live page's first HTML shows its tags' properties", async (t) => {
  const { page } = await open(t, '/lounge', false);
  await page.getByText('Tea', { exact: true }).waitFor();
  assert.equal(await page.getByRole('textbox', { name: 'Guest' }).inputValue(), 'Ada');
});

for (const first of ['client', 'tags']) {
  test(`a live form keeps its values and early typing, when the ${first} come first`, async (t) => {
    const { page, errors } = await newPage(t, browser);
    const gates = { client: gate(), tags: gate() };
    const hold = (files, { opened }) =>
      page.route(files, (route) => opened.then(() => route.continue()));
    await hold('**/assets/start-*.js', gates.client);
    await hold('**/assets/lounge-*.js', gates.tags);
    await page.goto(`${server.url}/lounge`, { waitUntil: 'commit' });
    await page.getByRole('textbox', { name: 'Table' }).fill('Bar');
    const ready = {
      client: online,
      tags: (page) => page.locator('x-input:defined').first().waitFor(),
    };
    for (const part of new Set([first, 'client', 'tags'])) {
      gates[part].open();
      await ready[part](page);
    }
    await press(page, 'Sit');
    await page.getByText('Ada at Bar').waitFor();
    assert.deepEqual(errors, []);
  });
}

test('an app that lacks a package is told which to install', async (t) => {
  const lacking = linkApp('club', { without: ['prom-client'] });
  t.after(() => rmSync(lacking, { recursive: true }));
  rmSync(join(lacking, 'app/routes/api'), { recursive: true });
  await buildApp(lacking);
  const other = await serveApp(lacking, 'start');
  t.after(() => other.close());
  await fetch(other.url);
  await eventually(() => assert.match(other.output(), /npm install prom-client/));
});
