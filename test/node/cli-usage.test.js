import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { folderOf, runCli } from '../e2e/support/cli.js';
import { checkout } from '../e2e/support/packed.js';

const read = (path) => readFileSync(join(checkout, path), 'utf8');
const commands = ['create', 'dev', 'build', 'start', 'gen', 'version'];

describe('tagwright --help', { concurrency: 2 }, () => {
  for (const args of [[], ['help'], ['--help'], ['-h']]) {
    it(`lists every command for "${args}"`, async () => {
      const { code, stdout, stderr } = await runCli(args);
      assert.deepEqual([code, stderr], [0, '']);
      assert.deepEqual(stdout.match(/(?<=^ {2})\w+/gm), commands);
    });
  }

  for (const command of commands) {
    it(`explains ${command}, runs nothing, and names only flags that the docs have`, async (test) => {
      const cwd = folderOf(test);
      const { code, stdout } = await runCli([command, 'word', '--wrong', '--help'], { cwd });
      assert.equal(code, 0);
      assert.match(stdout, new RegExp(`Usage: tagwright ${command} `));
      assert.deepEqual(readdirSync(cwd), []);
      assert.equal((await runCli(['help', command])).stdout, stdout);

      const docs = read('docs/cli.md');
      assert.deepEqual(
        stdout.match(/--[\w-]+/g).filter((flag) => !docs.includes(`\`${flag}`)),
        [],
      );
    });
  }
});

describe('tagwright version', () => {
  it("prints the package's version alone", async () => {
    const stdout = `${JSON.parse(read('package.json')).version}\n`;
    for (const name of ['version', '--version', '-v']) {
      assert.deepEqual(await runCli([name]), { code: 0, stdout, stderr: '' });
    }
  });
});

/** Each command line must end with `code` and its message, and write nothing. */
function refuses(code, cases) {
  for (const [line, message, env] of cases) {
    it(`${line} ${env ? JSON.stringify(env) : ''}`, async (test) => {
      const cwd = folderOf(test);
      const result = await runCli(line.split(' '), { cwd, env });
      assert.match(result.stderr, message);
      assert.doesNotMatch(result.stderr, /^\s+at /m);
      assert.equal(/^See "tagwright .*--help"/m.test(result.stderr), code === 2);
      assert.deepEqual([result.code, result.stdout, readdirSync(cwd)], [code, '', []]);
    });
  }
}

describe('a wrong command line exits with 2', { concurrency: 2 }, () => {
  refuses(2, [
    ['biuld', /no command "biuld"\. Did you mean "build"\?/],
    ['constructor', /Use create, dev, build, start, gen or version\./],
    ['help nothing', /no command "nothing"/],
    ['--port 80 dev', /A command must come before "--port"/],
    ['dev --prot 80', /no flag "--prot"\. Did you mean "--port"\?/],
    ['build --outDir x', /Did you mean "--out-dir"\?/],
    ['dev --port', /--port needs a value/],
    ['dev --port --open', /--port needs a value/],
    ['dev --port 65536', /from 0 to 65535, not "65536"/],
    ['dev --port=-1', /from 0 to 65535, not "-1"/],
    ['dev --open=yes', /--open takes no value/],
    ['dev --wasm tiny', /Use fast, debug or small\./],
    ['build app', /"app" is one too many/],
    ['start', /PORT must be a number/, { PORT: 'http' }],
    ['start --origin example.com', /--origin must be an origin/],
    ['start', /ORIGIN must be an origin/, { ORIGIN: 'https://example.com/app' }],
    ['start --shutdown-timeout soon', /--shutdown-timeout must be/],
    ['create', /Name the app's folder/],
    ['create one two', /"two" is one too many/],
    ['create app --template blgo', /Did you mean "blog"\?/],
    ['create app --template shared', /no template "shared"/],
    ['gen', /tagwright gen router/],
    ['gen routes', /Did you mean "router"\?/],
  ]);
});

describe('a command that cannot be done exits with 1', { concurrency: 2 }, () => {
  refuses(1, [
    ['dev', /no app\/routes folder/],
    ['build', /no app\/routes folder/],
    ['gen router', /no app\/routes folder/],
    ['dev --cwd elsewhere', /There is no folder ".*elsewhere"/],
    ['start', /There is no build in "dist"\. Run "tagwright build"/],
  ]);
});
