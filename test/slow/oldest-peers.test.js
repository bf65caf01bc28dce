// The other tests use the newest version of each optional package. This repeats those that depend
// on one, in a copy of the checkout that has the oldest versions that Tagwright accepts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { peerVersions } from '../../dist/lib/src/peers/versions.js';
import { writeFiles } from '../e2e/support/cli.js';
import { checkout, npmInstall, temporaryFolder } from '../e2e/support/packed.js';

const oldest = Object.fromEntries(Object.entries(peerVersions).map(([name, [at]]) => [name, at]));
const dependencies = { ...oldest, 'react-dom': oldest.react };

const inNode = {
  'server rendering': ['node/server-rendering', 'node/server-rendering-tags'],
  'live pages': ['node/live-sessions', 'slow/live-redis'],
  'metrics and traces': ['node/middleware'],
  'tagwright start': ['node/cli-start'],
  'the Vite plugin': ['e2e/file-routes', 'e2e/styles', 'e2e/webassembly'],
};

// React 18 sets only attributes on a custom element, so only the hooks work as in React 19.
const inBrowser = ['test/browser/react/hooks.test.jsx', 'test/browser/vue/*.test.js'];

const packagesIn = (modules) =>
  readdirSync(modules)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@')
        ? readdirSync(join(modules, name)).map((each) => join(name, each))
        : name,
    );

describe('with the oldest versions of the optional packages', () => {
  const copy = temporaryFolder('oldest');

  before(() => {
    writeFiles(copy, { 'package.json': JSON.stringify({ dependencies }) });
    npmInstall(copy, '--ignore-scripts');
    for (const name of packagesIn(join(checkout, 'node_modules'))) {
      const link = join(copy, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      if (!existsSync(link)) symlinkSync(join(checkout, 'node_modules', name), link, 'junction');
    }
    for (const name of readdirSync(checkout)) {
      if (['.git', 'bench', 'node_modules'].includes(name)) continue;
      cpSync(join(checkout, name), join(copy, name), { recursive: true });
    }
  });
  after(() => rmSync(copy, { recursive: true, force: true }));

  function assertPasses(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: copy,
      // With this variable, Node's runner takes itself for a test file and runs nothing.
      env: { ...process.env, NODE_TEST_CONTEXT: undefined },
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, /pass [1-9]|[1-9]\d* passed/);
  }

  for (const [feature, files] of Object.entries(inNode)) {
    it(`${feature} passes its tests`, () =>
      assertPasses(
        '--test',
        '--test-reporter=spec',
        ...files.map((file) => `test/${file}.test.js`),
      ));
  }

  it('the helpers for React and Vue pass their tests', () =>
    assertPasses('node_modules/@web/test-runner/dist/bin.js', '--preserve-symlinks', ...inBrowser));
});
