import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { entryPoints } from '../../scripts/entry-points.mjs';
import { checkout, install, installExamples, pack, temporaryFolder } from './support/packed.js';
import { launchBrowser, listen, tagsLoaded } from './support/pages.js';
import { newPage } from './support/site.js';

const peers = ['react', 'vue', 'vite'];
const withoutPeers = Object.keys(entryPoints).filter((entry) => !peers.includes(basename(entry)));

const folders = [];
const discardLater = (folder) => (folders.push(folder), folder);
after(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

function evaluate(folder, script) {
  const { stdout, stderr } = node(folder, '--input-type=module', '--eval', script);
  return (stdout + stderr).trim();
}

function filesIn(folder) {
  const root = join(folder, 'node_modules/tagwright');
  return readdirSync(root, { recursive: true })
    .filter((path) => statSync(join(root, path)).isFile())
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
}

/** A bare repository of the working tree, which need not be a clone itself. Returns its URL. */
function bareRepository() {
  const folder = discardLater(temporaryFolder('git'));
  const tree = join(folder, 'tree');
  cpSync(checkout, tree, {
    recursive: true,
    filter: (path) => !['.git', 'node_modules', 'dist'].includes(basename(path)),
  });
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd: tree,
      stdio: 'pipe',
    });
  git('init');
  git('add', '--all');
  git('commit', '--message', 'The tree');
  git('clone', '--bare', '.', '../tagwright.git');
  return `git+${pathToFileURL(join(folder, 'tagwright.git'))}`;
}

describe('the tarball', () => {
  let tarball, folder;

  before(() => {
    folder = discardLater(temporaryFolder('package'));
    tarball = pack(folder);
    install(folder, tarball);
  });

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
      /^dist\/(tagwright|live|chunks\/[\w-]+)\.js(\.map)?$/,
      /^dist\/tagwright\.css(\.d\.ts)?$/,
      /^dist\/(custom-elements|web-types|vscode\.(html|css)-custom-data)\.json$/,
      /^client\.d\.ts$/,
      /^templates\//,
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
        withoutPeers.map((entry, at) => `export * as entry${at} from '${entry}';`).join('\n'),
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

const sources = { 'a tarball': () => undefined, 'a git URL': bareRepository };

for (const [name, source] of Object.entries(sources)) {
  describe(`installed from ${name}`, () => {
    let folder, browser;

    before(async () => {
      folder = discardLater(installExamples(source()));
      browser = await launchBrowser();
    });
    after(() => browser?.close());

    it('has every file that package.json names', () => {
      const root = join(folder, 'node_modules/tagwright');
      const paths = readFileSync(join(root, 'package.json'), 'utf8').match(
        /(?<="(\.\/)?)dist\/[^"]+/g,
      );
      assert.ok(paths.includes('dist/tagwright.css'));
      assert.deepEqual(
        paths.filter((path) => !path.includes('*') && !existsSync(join(root, path))),
        [],
      );
    });

    it('refuses a bad sign-up and sends a good one', async (test) => {
      const { createSignUpServer } = await import(
        pathToFileURL(join(folder, 'sign-up/server.mjs'))
      );
      const posts = [];
      const server = createSignUpServer({ onSignUp: (form) => posts.push(String(form)) });
      const { page, errors } = await newPage(test, browser);
      await page.goto(await listen(test, server));
      await tagsLoaded(page);

      const field = (label) => page.getByLabel(label).and(page.locator('input'));
      await field('Email').fill('ada@example');
      await field('Password').fill('correct horse');
      await field('Repeat it').fill('correct horse');
      await page.getByRole('checkbox').check();
      await page.getByRole('button', { name: 'Sign up' }).click();
      await page.getByText('Enter an email address').waitFor();

      await field('Email').fill('ada@example.org');
      await page.keyboard.press('Enter');
      await page.getByText('Welcome, ada@example.org').waitFor();
      assert.deepEqual(posts, [
        'email=ada%40example.org&password=correct+horse&again=correct+horse&terms=on',
      ]);
      assert.deepEqual(errors, []);
    });

    it('parses a post in Node', () => {
      const script = `
        import { defineForm } from 'tagwright/form';
        const order = defineForm({ email: '', qty: 1 }, { validators: { email: 'required,email' } });
        const good = await order.parse(new URLSearchParams('email=ada@example.org&qty=2'));
        const bad = await order.parse(new URLSearchParams('email=ada&qty=2'));
        console.log(JSON.stringify([good.success, good.values, bad.success, Object.keys(bad.errors)]));`;
      assert.deepEqual(JSON.parse(evaluate(folder, script)), [
        true,
        { email: 'ada@example.org', qty: 2 },
        false,
        ['email'],
      ]);
    });
  });
}
