import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { createProject } from '../docs/support/project.js';
import { runCli, serveCli, spawnCli, writeFiles } from '../e2e/support/cli.js';

const page = (text) => `import { html } from 'tagwright';
  export const rendering = 'client';
  export default () => html\`<p>${text}</p>\`;`;

const config = (plugins, rest = '') => `import { tagwright } from 'tagwright/vite';
  export default { plugins: [${plugins}], ${rest} };`;

/** A small app on the built package. Returns its folder. */
function appWith(test, files) {
  const { folder, remove } = createProject();
  test.after(remove);
  writeFiles(folder, {
    'index.html': '<!doctype html><html><head></head><body><x-outlet></x-outlet></body></html>',
    'vite.config.ts': config('tagwright()'),
    'app/routes/index.ts': page('Home'),
    ...files,
  });
  return folder;
}

const mapsIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.map'));

describe('tagwright build', () => {
  it('reports the size of each route, writes source maps, and replaces an earlier build', async (test) => {
    const cwd = appWith(test, {
      'app/routes/long.ts': page('word '.repeat(2000)),
      'app/routes/api/time.ts': 'export const GET = () => 1;',
    });
    const { code, stdout, stderr } = await runCli(['build'], { cwd });
    assert.deepEqual([code, stderr], [0, '']);
    const { routes } = JSON.parse(readFileSync(join(cwd, 'dist/app.json'), 'utf8'));
    const { files } = routes.find(({ pattern }) => pattern === '/long');
    const bytes = files.reduce(
      (sum, file) => sum + statSync(join(cwd, 'dist/client', file)).size,
      0,
    );
    assert.ok(bytes > 10_000);
    assert.match(stdout, new RegExp(`/long +client +${(bytes / 1000).toFixed(1)} kB +0\\.\\d kB`));
    assert.match(stdout, /\/api\/time +endpoint$/m);
    assert.notDeepEqual(mapsIn(join(cwd, 'dist/client')), []);

    assert.equal((await runCli(['build', '--no-sourcemap'], { cwd })).code, 0);
    assert.deepEqual(mapsIn(join(cwd, 'dist')), []);
  });

  it('builds into --out-dir, which start then serves', async (test) => {
    const cwd = appWith(test);
    const { stdout, stderr } = await runCli(['build', '--cwd', cwd, '--out-dir', '../my site']);
    assert.match(stdout, /tagwright start --out-dir '.*my site'.*static host/);
    assert.deepEqual([stderr, existsSync(join(cwd, 'dist'))], ['', false]);
    const { origin } = await serveCli(test, ['start', '--out-dir', '../my site'], { cwd });
    assert.match(await (await fetch(origin)).text(), /<x-outlet/);
  });

  for (const [outDir, reason] of [
    ['.', /holds other files/],
    ['notes', /holds other files, such as client/],
    ['app/out', /among the app's sources/],
  ]) {
    it(`refuses --out-dir ${outDir}, and deletes nothing`, async (test) => {
      const cwd = appWith(test, { 'notes/client/list.txt': 'mine' });
      const { code, stderr } = await runCli(['build', '--out-dir', outDir], { cwd });
      assert.match(stderr, reason);
      assert.equal(code, 1);
      assert.equal(readFileSync(join(cwd, 'notes/client/list.txt'), 'utf8'), 'mine');
    });
  }

  for (const [fault, files, message] of [
    ['a syntax error', { 'app/routes/bad.ts': '\nconst = 1;' }, /bad\.ts:2:7/],
    [
      'two files for one URL',
      { 'app/routes/a.ts': page(''), 'app/routes/a/index.ts': page('') },
      /^(?=[^]*a\.ts)(?=[^]*a\/index\.ts)/,
    ],
    [
      'a syntax error in what a route imports',
      { 'app/routes/a.ts': `import '../bad.js'; ${page('')}`, 'app/bad.ts': '\nconst = 1;' },
      /bad\.ts:2:7/,
    ],
    [
      'an AssemblyScript error',
      {
        'app/routes/a.ts': `import { f } from '../bad.as.js'; export default f;`,
        'app/bad.as.ts': 'export function f(): i32 {\n  return missing;\n}',
      },
      /bad\.as\.ts:2:10/,
    ],
    ['a config without the plugin', { 'vite.config.ts': config('') }, /Add tagwright\(\)/],
  ]) {
    it(`exits with 1 for ${fault}, with no stack and no output`, async (test) => {
      const cwd = appWith(test, files);
      const { code, stderr } = await runCli(['build'], { cwd });
      assert.match(stderr, message);
      assert.doesNotMatch(stderr, /^\s+at .*:\d+/m);
      assert.equal(code, 1);
      assert.equal(existsSync(join(cwd, 'dist/client')), false);
    });
  }

  it('keeps the earlier build through a failure, an interruption and a kill', async (test) => {
    const cwd = appWith(test);
    const listing = () => readdirSync(join(cwd, 'dist'), { recursive: true }).sort();
    await runCli(['build'], { cwd });
    const earlier = listing();

    const stall = `{
      name: 'stall',
      writeBundle: () => new Promise(() => (console.log('stalled'), process.stdin.resume())),
    }`;
    writeFiles(cwd, {
      'vite.config.ts': config(`tagwright(), ${stall}`),
      'app/routes/new.ts': page('New'),
    });
    async function stopHalfway(signal) {
      const cli = spawnCli(['build'], { cwd });
      await cli.printed(/stalled/);
      assert.notDeepEqual(listing(), earlier);
      return cli.stop(signal);
    }
    assert.equal((await stopHalfway('SIGINT')).code, 130);
    assert.deepEqual(listing(), earlier);

    await stopHalfway('SIGKILL');
    writeFiles(cwd, { 'app/routes/new.ts': 'const = 1;' });
    assert.match((await runCli(['build'], { cwd })).stderr, /new\.ts:1:7/);
    assert.deepEqual(listing(), earlier);
  });
});

describe('tagwright gen router', () => {
  it('writes the types of the routes', async (test) => {
    const cwd = appWith(test, { 'app/routes/books/[id=int].ts': page('A book') });
    const { code, stdout } = await runCli(['gen', 'router', '--cwd', cwd]);
    assert.deepEqual(
      [code, stdout],
      [0, `Wrote the types of 2 routes to ${join('app', 'routes.d.ts')}.\n`],
    );
    assert.match(readFileSync(join(cwd, 'app/routes.d.ts'), 'utf8'), /\/books\/\[id.int\]/);
  });
});
