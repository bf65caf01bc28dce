import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { checkout, evaluate, install, temporaryFolder } from '../e2e/support/packed.js';

const specs = 'test/imitated-dom';

/** Runs a test runner in Node, and fails with all that it printed unless some tests ran and passed. */
async function passes(cwd, args, variables) {
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: '1', ...variables };
  const { error, output } = await new Promise((resolve) =>
    execFile(process.execPath, args, { cwd, env, timeout: 240_000 }, (error, stdout, stderr) =>
      resolve({ error, output: stdout + stderr }),
    ),
  );
  assert.ok(!error, output);
  assert.match(output, /# pass [1-9]|[1-9]\d* passed/);
  assert.doesNotMatch(output, /^# (Error|Warning)|Unhandled|torn down/m);
}

describe('with only some globals copied', { concurrency: 2 }, () => {
  for (const DOM of ['jsdom26', 'jsdom', 'happy-dom']) {
    for (const [spec, GLOBALS] of [
      ['bare', 'few'],
      ['drop-in', 'lacking'],
      ['teardown', 'lacking'],
      ['set-up', 'lacking'],
    ]) {
      it(`${DOM} passes ${spec}.spec.js`, () => {
        const args = ['--import', `./${specs}/environment.js`, '--test-reporter=tap'];
        return passes(checkout, [...args, `${specs}/${spec}.spec.js`], { DOM, GLOBALS });
      });
    }
  }

  it('Chromium gives the results that the others are held to', () =>
    passes(checkout, ['node_modules/@web/test-runner/dist/bin.js', `${specs}/browser.spec.js`]));
});

describe('under a test runner, with the packed package', { concurrency: 2 }, () => {
  const manual = readFileSync(join(checkout, 'docs/testing-your-app.md'), 'utf8');
  let folder;

  /** Saves the sample of the manual that starts with this file's name. */
  function saveSample(name) {
    const [sample] = manual.match(new RegExp(`^// ${name}\n[^]*?(?=^\`\`\`)`, 'm'));
    writeFileSync(join(folder, name), sample);
  }

  before(() => {
    folder = temporaryFolder('runners');
    const own = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8')).devDependencies;
    const shared = `jsdom happy-dom react react-dom vue @testing-library/dom @testing-library/user-event`;
    const devDependencies = {
      ...Object.fromEntries(shared.split(' ').map((name) => [name, own[name]])),
      vitest: '4',
      jest: '30',
      'jest-environment-jsdom': '30',
      '@babel/preset-env': '7',
    };
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ type: 'module', devDependencies }),
    );
    install(folder);
    for (const path of [specs, 'test/browser/components/samples.js'])
      cpSync(join(checkout, path), join(folder, path), { recursive: true });
    for (const name of ['sign-up.test.js', 'jest.config.js']) saveSample(name);
  });

  after(() => rmSync(folder, { recursive: true, force: true }));

  const files = ['bare.spec', 'set-up.spec', 'fake-timers.spec'];
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--globals', '--maxWorkers=1'];

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`passes in Vitest with ${environment}, as the manual's first example does`, () =>
      passes(folder, [...vitest, `--environment=${environment}`, ...files, 'sign-up.test']));
  }

  it('passes where Vitest transforms the package, as it does a linked one', () => {
    const config = 'export default { test: { server: { deps: { inline: [/tagwright/] } } } };';
    writeFileSync(join(folder, 'inline.config.js'), config);
    const options = ['--environment=jsdom', '--config=inline.config.js'];
    return passes(folder, [...vitest, ...options, 'bare.spec']);
  });

  it("passes in Jest, with the manual's configuration", async () => {
    const jest = ['node_modules/jest/bin/jest.js', '--runInBand'];
    await passes(folder, [...jest, 'set-up.spec']);
    // The others must start without the set-up, so a module that does nothing takes its place.
    const noSetUp = '--setupFiles=./test/browser/components/samples.js';
    await passes(folder, [...jest, noSetUp, '--', 'bare.spec', 'fake-timers.spec']);
  });

  it('has a set-up that does nothing in plain Node, and helpers that say what is missing', () => {
    const script = `
      const { getField } = await import('tagwright/testing');
      const before = Object.getOwnPropertyNames(globalThis).join(), Before = FormData;
      await import('tagwright/testing/setup');
      console.log(before === Object.getOwnPropertyNames(globalThis).join(), Before === FormData);
      try { getField('A'); } catch ({ message }) { console.log(message); }`;
    assert.match(evaluate(folder, script), /^true true\nThere is no document\./);
  });
});
