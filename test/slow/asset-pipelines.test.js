// The drop-in from a copied folder: on another origin, and after a pipeline has renamed its files.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { folderOf } from '../e2e/support/cli.js';
import { checkout } from '../e2e/support/packed.js';
import { launchBrowser, listen } from '../e2e/support/pages.js';
import { htmlPage, moduleScript, newPage, serveSite } from '../e2e/support/site.js';
import { createStaticServer } from '../e2e/support/static-server.js';

const PYTHON = '/usr/bin/python3';

/** The options of a test that needs a library of another language. */
function needsLibrary(name, command, ...args) {
  if (spawnSync(command, args).status === 0) return {};
  if (process.env.REQUIRE_ALL_PROGRAMS) throw new Error(`${name} is not installed.`);
  return { skip: `left out, since ${name} is not installed` };
}

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

/** A folder that holds `tagwright`, copied as the manual says. */
function copyFolder(test) {
  const folder = folderOf(test);
  const dist = join(checkout, 'dist');
  for (const name of readdirSync(dist).filter((name) => /^(tag|chunks$)/.test(name)))
    cpSync(join(dist, name), join(folder, 'tagwright', name), { recursive: true });
  return folder;
}

/** Serves `folder` on an origin of its own, and returns its URL. */
async function serveAssets(test, folder) {
  const server = createStaticServer(folder, '/assets/');
  server.prependListener('request', (_request, response) =>
    response.setHeader('access-control-allow-origin', '*'),
  );
  return `${await listen(test, server)}/assets/`;
}

function importMap(base, names) {
  const chunks = Object.entries(names).filter(([name]) => /chunks\/.*\.js$/.test(name));
  const imports = Object.fromEntries(chunks.map(([name, to]) => [base + name, base + to]));
  return `<script type="importmap">${JSON.stringify({ imports })}</script>`;
}

/** It needs a translation, the drafts, the list planner and the code that sends. */
const form = `<x-form lang="de" persist="order" action="/saved" method="post" fetch>
  <x-input name="name" label="Name" required></x-input>
  <x-field-array name="rows"><template><x-input name="sku" label="SKU"></x-input></template></x-field-array>
  <x-button><x-icon name="check"></x-icon>Save</x-button>
</x-form>`;

async function open(test, head, body = form) {
  const origin = await serveSite(test, { '/': htmlPage(head, body), '/saved': '{}' });
  const { page, errors } = await newPage(test, browser);
  const scripts = [];
  page.on(
    'request',
    (request) => request.resourceType() === 'script' && scripts.push(request.url()),
  );
  await page.goto(origin);
  return { page, errors, scripts };
}

/** `names` gives each file's new name. With `isMapped`, the page has an import map of them. */
async function assertWorks(test, folder, names, { isMapped = false } = {}) {
  const base = await serveAssets(test, folder);
  const urlOf = (file) => base + (names[`tagwright/${file}`] ?? `tagwright/${file}`);
  for (const entry of ['tags.js', 'tagwright.js']) {
    const { page, errors, scripts } = await open(
      test,
      (isMapped ? importMap(base, names) : '') +
        `<link rel="stylesheet" href="${urlOf('tagwright.css')}">` +
        moduleScript(`${urlOf(entry)}?v=1`),
    );
    await page.locator('x-icon svg').waitFor();
    await page.getByLabel('SKU').fill('A1');
    await page.waitForFunction(() => JSON.stringify({ ...localStorage }).includes('A1'));
    await page.getByRole('button', { name: 'Save' }).click();
    await page.waitForFunction(() =>
      /Feld/.test(document.querySelector('x-input').validationMessage),
    );
    await page.getByLabel('Name').fill('Ada');
    const saved = page.waitForResponse(/\/saved/);
    await page.getByRole('button', { name: 'Save' }).click();
    assert.match((await saved).request().postData(), /name=Ada.*A1/);
    assert.deepEqual(errors, []);
    assert.equal(scripts.filter((url) => !url.includes('/chunks/')).length, 1);
  }
}

describe('the drop-in on another origin', () => {
  it('loads all that it needs from there', (test) => assertWorks(test, copyFolder(test), {}));

  it('keeps its prefix beside a version, and when it is imported without either', async (test) => {
    const entry = `${await serveAssets(test, copyFolder(test))}tagwright/tagwright.js`;
    const { page, errors } = await open(
      test,
      moduleScript(`${entry}?prefix=acme&v=1`),
      '<acme-input label="Name"></acme-input>',
    );
    await page.getByLabel('Name').waitFor();
    await page.evaluate(async (url) => void (await import(url)).toast('Saved'), entry);
    await page.locator('acme-toast:defined').waitFor({ state: 'attached' });
    assert.deepEqual(errors, []);
  });

  it('names the file that did not come, and what to check', async (test) => {
    const folder = copyFolder(test);
    rmSync(join(folder, 'tagwright/chunks'), { recursive: true });
    const base = await serveAssets(test, folder);
    const { page } = await open(test, moduleScript(`${base}tagwright/tags.js`), '<x-badge>');
    const { message } = await page.waitForEvent('pageerror');
    assert.ok(message.startsWith(`<x-badge> could not be loaded from ${base}tagwright/chunks/`));
    assert.match(message, /file names unchanged, and with CORS/);
  });
});

describe('the drop-in after an asset pipeline', () => {
  it('works when renamed by the rule of Propshaft and Sprockets 4', async (test) => {
    const folder = copyFolder(test);
    const names = {};
    for (const name of readdirSync(folder, { recursive: true })) {
      // The narrowest rule of any of their versions.
      if (!name.includes('.') || /-[0-9a-f]{7,128}\.digested\./.test(name)) continue;
      names[name] = name.replace(/\.\w+$/, '-0a1b2c3d$&');
      renameSync(join(folder, name), join(folder, names[name]));
    }
    await assertWorks(test, folder, names);
  });

  const django = needsLibrary('Django', PYTHON, '-c', 'import django');
  it("works after Django's collectstatic, also without the originals", django, async (test) => {
    const output = folderOf(test);
    const script = `
import sys, django
from django.conf import settings
from django.core.management import call_command
storage = 'django.contrib.staticfiles.storage.ManifestStaticFilesStorage'
choice = {'STORAGES': {'staticfiles': {'BACKEND': storage}}} if django.VERSION >= (4, 2) else {'STATICFILES_STORAGE': storage}
settings.configure(INSTALLED_APPS=['django.contrib.staticfiles'], STATIC_URL='/assets/',
    STATICFILES_DIRS=[sys.argv[1]], STATIC_ROOT=sys.argv[2], **choice)
django.setup()
call_command('collectstatic', interactive=False)`;
    execFileSync(PYTHON, ['-c', script, copyFolder(test), output]);
    const { paths } = JSON.parse(readFileSync(join(output, 'staticfiles.json')));
    await assertWorks(test, output, paths);

    for (const original of Object.keys(paths)) rmSync(join(output, original));
    await assertWorks(test, output, paths, { isMapped: true });
  });

  const sprockets = needsLibrary('Sprockets', 'ruby', '-rsprockets', '-e', '');
  it('works after Sprockets, with an import map for version 3', sprockets, async (test) => {
    const output = folderOf(test);
    const script = `
environment = Sprockets::Environment.new
environment.append_path(ARGV[0])
environment.gzip = false
files = Dir.glob('**/*.{js,css}', base: ARGV[0])
Sprockets::Manifest.new(environment, ARGV[1], File.join(ARGV[1], 'manifest.json')).compile(files)`;
    execFileSync('ruby', ['-rsprockets', '-e', script, copyFolder(test), output]);
    const { assets } = JSON.parse(readFileSync(join(output, 'manifest.json')));
    await assertWorks(test, output, assets, { isMapped: true });
  });
});
