import assert from 'node:assert/strict';
import {
  cpSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { entryPoints } from '../../scripts/entry-points.mjs';
import { describeInstall } from './support/install-suite.js';
import { checkout, evaluate, install, node, packOnce, temporaryFolder } from './support/packed.js';

const peers = ['react', 'vue', 'vite'];
const withoutPeers = Object.keys(entryPoints).filter((entry) => !peers.includes(basename(entry)));
/** `tagwright/svelte` runs nothing, but its types extend Svelte's. */
const typedWithoutPeers = withoutPeers.filter((entry) => entry !== 'tagwright/svelte');

function filesIn(folder) {
  const root = join(folder, 'node_modules/tagwright');
  return readdirSync(root, { recursive: true })
    .filter((path) => statSync(join(root, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

describe('the tarball', () => {
  let tarball, folder;

  before(() => {
    folder = temporaryFolder('package');
    ({ tarball } = packOnce());
    install(folder, tarball);
  });
  after(() => rmSync(folder, { recursive: true, force: true }));

  const read = (path) => readFileSync(join(folder, 'node_modules/tagwright', path), 'utf8');

  it('passes publint in strict mode, with no suggestion', async () => {
    const { buffer } = new Uint8Array(readFileSync(tarball));
    const { messages, pkg } = await publint({ pack: { tarball: buffer }, strict: true });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('holds the build, the licence and the README, and nothing else', () => {
    const expected = [
      /^(package\.json|README\.md|LICENSE)$/,
      /^dist\/(tagwright|tags|live|chunks\/[\w-]+\.digested)\.js(\.map)?$/,
      /^dist\/tagwright\.css(\.d\.ts)?$/,
      /^dist\/(custom-elements|web-types|vscode\.(html|css)-custom-data)\.json$/,
      /^client\.d\.ts$/,
      /^templates\//,
      /^dist\/react\/(index\.(js|webpack\.js|d\.ts)|x-[\w-]+\.js)$/,
      /^dist\/types\/\w+\.d\.ts$/,
      /^dist\/lib\/(src|components)\/.*\.(js|js\.map|d\.ts)$/,
    ];
    const files = filesIn(folder);
    assert.deepEqual(
      files.filter((file) => !expected.some((kind) => kind.test(file))),
      [],
    );
    assert.deepEqual(
      expected.filter((kind) => !files.some((file) => kind.test(file))),
      [],
    );
    assert.deepEqual(
      files.filter((file) => read(file).includes(checkout)),
      [],
    );
  });

  it('installs only its own two dependencies', () => {
    const installed = readdirSync(join(folder, 'node_modules')).filter((name) => /^\w/.test(name));
    assert.deepEqual(installed, ['alien-signals', 'lit-html', 'tagwright']);
  });

  for (const [moduleResolution, module] of [
    ['bundler', 'esnext'],
    ['node16', 'node16'],
  ]) {
    it(`has types under ${moduleResolution}, for a user with none of the peers`, () => {
      cpSync(new URL('fixtures/consumer.ts', import.meta.url), join(folder, 'consumer.ts'));
      writeFileSync(
        join(folder, 'entries.ts'),
        typedWithoutPeers.map((entry, at) => `export * as entry${at} from '${entry}';`).join('\n'),
      );
      const compilerOptions = {
        moduleResolution,
        module,
        target: 'es2022',
        strict: true,
        types: [],
        skipLibCheck: false,
        noEmit: true,
      };
      writeFileSync(
        join(folder, 'tsconfig.json'),
        JSON.stringify({ compilerOptions, include: ['*.ts'] }),
      );
      const { stdout, status } = node(folder, join(checkout, 'node_modules/typescript/bin/tsc'));
      assert.deepEqual([stdout, status], ['', 0]);
    });
  }

  it('imports in plain Node, by every entry point that needs no peer', () => {
    const names = [...withoutPeers, 'tagwright/dist/tagwright.js'];
    const script = `for (const name of ${JSON.stringify(names)}) await import(name); console.log('done');`;
    assert.equal(evaluate(folder, script), 'done');
  });

  for (const peer of peers) {
    it(`names ${peer} as missing for tagwright/${peer}, and imports once it is there`, (test) => {
      const script = `await import('tagwright/${peer}'); console.log('done');`;
      assert.match(evaluate(folder, script), new RegExp(`Cannot find package '${peer}'`));

      const link = join(folder, 'node_modules', peer);
      symlinkSync(join(checkout, 'node_modules', peer), link, 'junction');
      test.after(() => rmSync(link));
      assert.equal(evaluate(folder, script), 'done');
    });
  }
});

describeInstall('a tarball');
