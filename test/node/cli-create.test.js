import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { folderOf, runCli, spawnCli } from '../e2e/support/cli.js';
import { checkout } from '../e2e/support/packed.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const manifestOf = (...path) => JSON.parse(read(...path, 'package.json'));
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));

describe('tagwright create', { concurrency: 2 }, () => {
  it('makes a base app with scripts, and says what to do next', async (test) => {
    const cwd = folderOf(test);
    const { code, stdout } = await runCli(['create', 'apps/My Café'], { cwd });
    assert.equal(code, 0);
    assert.match(stdout, /a base app[^]*cd 'apps\/My Café'\s+npm install\s+npm run dev/);

    const app = join(cwd, 'apps/My Café');
    const { name, scripts, dependencies, devDependencies } = manifestOf(app);
    assert.equal(name, 'my-cafe');
    for (const script of ['dev', 'build', 'start'])
      assert.equal(scripts[script], `tagwright ${script}`);
    assert.ok(existsSync(join(app, dependencies.tagwright.replace('file:', ''))));
    assert.match(devDependencies.vite, /^\^\d/);
    assert.equal(devDependencies.tailwindcss, undefined);
    assert.match(read(app, '.gitignore'), /^node_modules$/m);
    assert.match(read(app, 'index.html'), /<title>my-cafe</);
    assert.deepEqual(
      filesIn(join(app, 'app')).filter((file) => read(file).includes('{{')),
      [],
    );
  });

  it('offers every folder of templates that is not a layer of them all', async () => {
    const { stdout } = await runCli(['create', '--help']);
    const offered = stdout.split('Templates:')[1].match(/(?<=^ {2})\w+/gm);
    assert.deepEqual(
      [...offered, 'shared', 'tailwind'].sort(),
      readdirSync(join(checkout, 'templates')).sort(),
    );
  });

  it('vendors the running Tagwright, byte for byte, as an archive that tar reads', async (test) => {
    const cwd = folderOf(test);
    await runCli(['create', '.'], { cwd });
    execFileSync('tar', ['-xzf', manifestOf(cwd).dependencies.tagwright.replace('file:', '')], {
      cwd,
    });
    const own = ['dist', 'templates'].flatMap((folder) => filesIn(join(checkout, folder)));
    for (const file of [...own, join(checkout, 'LICENSE'), join(checkout, 'client.d.ts')]) {
      const copy = join(cwd, 'package', file.slice(checkout.length));
      assert.ok(readFileSync(file).equals(readFileSync(copy)), file);
    }
    const { scripts, ...rest } = manifestOf(checkout);
    assert.ok(scripts.prepare);
    assert.deepEqual(manifestOf(cwd, 'package'), rest);
  });

  for (const [folder, name] of [
    ['日本語', 'app'],
    ['tagwright', 'tagwright-app'],
    ["_it's $& `x`", 'it-s-x'],
  ]) {
    it(`names the package in "${folder}" ${name}`, async (test) => {
      const cwd = folderOf(test);
      await runCli(['create', folder], { cwd });
      assert.equal(manifestOf(cwd, folder).name, name);
    });
  }

  it('fills a fresh clone, which holds only .git', async (test) => {
    const cwd = folderOf(test, { '.git/HEAD': 'mine' });
    const { code, stdout } = await runCli(['create', '.', '-t', 'todo', '--tailwind'], { cwd });
    assert.equal(code, 0);
    assert.doesNotMatch(stdout, /^\s+cd /m);
    assert.equal(read(cwd, '.git/HEAD'), 'mine');
    assert.match(manifestOf(cwd).devDependencies.tailwindcss, /^\^\d/);
  });

  for (const [path, message] of [
    ['app/.env', /"app" is not empty/],
    ['app', /"app" is not a folder/],
  ]) {
    it(`leaves "${path}" alone, and writes nothing`, async (test) => {
      const cwd = folderOf(test, { [path]: 'mine' });
      const { code, stderr } = await runCli(['create', 'app'], { cwd });
      assert.equal(code, 1);
      assert.match(stderr, message);
      assert.deepEqual(
        filesIn(cwd).map((file) => read(file)),
        ['mine'],
      );
    });
  }
});

describe('tagwright create, on a terminal', { concurrency: 2 }, () => {
  const terminal = `process.stdin.isTTY = process.stdout.isTTY = true;
    process.stdout.hasColors = () => false;`;
  const nodeFlags = ['--import', `data:text/javascript,${encodeURIComponent(terminal)}`];

  it('asks for what is missing, and again after a wrong answer', async (test) => {
    const cwd = folderOf(test, { 'taken/notes.txt': 'mine' });
    const cli = spawnCli(['create'], { cwd, nodeFlags });
    for (const [question, answer] of [
      [/Which folder\?/, 'taken'],
      [/"taken" is not empty/, ''],
      [/Which template\?/, 'blgo'],
      [/Did you mean "blog"/, ' 4 '],
      [/Use Tailwind\?/, 'perhaps'],
      [/Answer yes or no/, 'Y'],
    ]) {
      await cli.printed(question);
      cli.child.stdin.write(`${answer}\n`);
    }
    assert.equal((await cli.ended).code, 0);
    assert.ok(existsSync(join(cwd, 'my-app/app/posts.server.ts')));
    assert.ok(manifestOf(cwd, 'my-app').devDependencies.tailwindcss);
  });

  for (const flags of [['--no-interactive'], ['--template=counter', '--tailwind']]) {
    it(`asks nothing with ${flags.join(' ')}`, async (test) => {
      const { code, stdout } = await runCli(['create', 'app', ...flags], {
        cwd: folderOf(test),
        nodeFlags,
      });
      assert.equal(code, 0);
      assert.doesNotMatch(stdout, /\?/);
    });
  }

  for (const [name, key] of [
    ['Ctrl+C', '\x03'],
    ['Ctrl+D', '\x04'],
  ]) {
    it(`writes nothing after ${name}, and exits with 130`, async (test) => {
      const cwd = folderOf(test);
      const cli = spawnCli(['create', 'app'], { cwd, nodeFlags });
      await cli.printed(/Which template\?/);
      cli.child.stdin.write(key);
      assert.equal((await cli.ended).code, 130);
      assert.deepEqual(readdirSync(cwd), []);
    });
  }
});
