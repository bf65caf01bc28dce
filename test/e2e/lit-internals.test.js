// src/lit-internals uses private members of lit-html, and each of its builds has names of its own.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { launchBrowser } from './support/pages.js';

const read = (path) => readFileSync(path, 'utf8');

/** lit-html's builds, by the folder that holds each. */
const builds = {
  '': [],
  'development/': ['development'],
  'node/': ['node'],
  'node/development/': ['node', 'development'],
};

let browser, page;
before(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
});
after(() => browser.close());

/** The names of the checks that fail with one build of lit-html, after `edit` has changed it. */
async function failures(folder, edit = (source) => source) {
  const editing = {
    name: 'editing',
    setup: ({ onLoad }) =>
      onLoad({ filter: /node_modules.lit-html./ }, ({ path }) => ({ contents: edit(read(path)) })),
  };
  const { outputFiles, metafile } = await build({
    entryPoints: ['test/e2e/fixtures/lit-internals.js'],
    bundle: true,
    globalName: 'checks',
    platform: folder.startsWith('node') ? 'node' : 'browser',
    format: 'iife',
    conditions: builds[folder],
    plugins: [editing],
    metafile: true,
    write: false,
  });
  assert.ok(`node_modules/lit-html/${folder}lit-html.js` in metafile.inputs);

  await page.evaluate(`${outputFiles[0].text}; window.checks = checks; undefined`);
  return page.evaluate(() =>
    Object.entries(window.checks).flatMap(([name, check]) => {
      try {
        return check() ? [] : name;
      } catch (error) {
        return `${name}: ${error.message}`;
      }
    }),
  );
}

it('allows only the version of lit-html that is tested here', () => {
  const { version } = JSON.parse(read('node_modules/lit-html/package.json'));
  assert.equal(JSON.parse(read('package.json')).dependencies['lit-html'], version);
});

for (const folder of Object.keys(builds)) {
  it(`finds every private member in lit-html/${folder}lit-html.js`, async () => {
    assert.deepEqual(await failures(folder), []);
  });
}

const sources = readdirSync('src/lit-internals').map((file) => read(`src/lit-internals/${file}`));
const privateNames = new Set(sources.join().match(/_\$(?!LH)[\w$]+/g));

for (const name of privateNames) {
  it(`notices when ${name} moves`, async () => {
    const rename = (source) =>
      source.replaceAll(
        new RegExp(`(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`, 'g'),
        '$&Moved',
      );
    assert.notDeepEqual(
      [...(await failures('', rename)), ...(await failures('development/', rename))],
      [],
    );
  });
}
