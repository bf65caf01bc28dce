import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { checkout, install, temporaryFolder } from './support/packed.js';

const example = join(checkout, 'examples/custom-control');
const tools = join(checkout, 'node_modules');
const urlOf = (path) => JSON.stringify(pathToFileURL(join(checkout, path)).href);

/** The example's own configuration, with this machine's browser and a report that can be parsed. */
const configuration = (overrides) => `
  import { writeFileSync } from 'node:fs';
  import { chromeLauncher } from ${urlOf('node_modules/@web/test-runner/index.mjs')};
  import { findBrowser } from ${urlOf('scripts/find-browser.mjs')};
  import config from './web-test-runner.config.js';

  const report = ({ sessions: [{ errors, testResults }] }) =>
    writeFileSync('report.json', JSON.stringify({ errors, tests: testResults?.suites[0]?.tests }));

  export default {
    ...config,
    hostname: '127.0.0.1',
    browsers: [chromeLauncher({ launchOptions: await findBrowser() })],
    reporters: [{ onTestRunFinished: report }],
    ...${JSON.stringify(overrides)},
  };`;

describe('tagwright/testing, installed outside the checkout', () => {
  let folder;

  before(() => {
    folder = install(temporaryFolder('testing'));
    cpSync(example, folder, { recursive: true });
    const commands = '@web/test-runner-commands';
    cpSync(join(tools, commands), join(folder, 'node_modules', commands), { recursive: true });
  });
  after(() => rmSync(folder, { recursive: true }));

  const node = (...args) =>
    spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', timeout: 300_000 });

  function runSuite(overrides = {}) {
    const report = join(folder, 'report.json');
    rmSync(report, { force: true });
    writeFileSync(join(folder, 'here.config.js'), configuration(overrides));
    const runner = join(tools, '@web/test-runner/dist/bin.js');
    const { status, stderr } = node(runner, '--config', 'here.config.js');
    assert.ok(existsSync(report), stderr);
    const { errors, tests } = JSON.parse(readFileSync(report, 'utf8'));
    assert.deepEqual(errors, []);
    return {
      status,
      passed: tests.filter(({ passed }) => passed).map(({ name }) => name),
      skipped: tests.filter(({ skipped }) => skipped).map(({ name }) => name),
      failed: tests.filter(({ passed, skipped }) => !passed && !skipped),
    };
  }

  it('imports in plain Node, and adds no global', () => {
    const script = `
      const before = new Set(Reflect.ownKeys(globalThis));
      const names = Object.keys(await import('tagwright/testing'));
      const added = Reflect.ownKeys(globalThis).filter((key) => !before.has(key)).map(String);
      console.log(JSON.stringify({ names, added }));`;
    const { stdout, stderr } = node('--input-type=module', '--eval', script);
    assert.equal(stderr, '');
    assert.deepEqual(JSON.parse(stdout), {
      names: [
        'choose',
        'describeControl',
        'errorOf',
        'fill',
        'getField',
        'press',
        'submit',
        'webTestRunnerDriver',
        'webTestRunnerPlugin',
      ],
      added: [],
    });
  });

  it('is shown in the manual as the example has it', () => {
    const manual = readFileSync(join(checkout, 'docs/testing.md'), 'utf8');
    for (const file of ['star-rating.test.js', 'web-test-runner.config.js'])
      assert.ok(manual.includes(readFileSync(join(example, file), 'utf8')), file);
  });

  it('passes the example control, and skips nothing', () => {
    const { status, passed, skipped, failed } = runSuite();
    assert.deepEqual({ status, skipped, failed }, { status: 0, skipped: [], failed: [] });
    for (const name of [
      'is reset by a real click, unless that is cancelled',
      'is named by labels and ARIA attributes',
      'is collected once removed',
    ])
      assert.ok(passed.includes(name), name);
  });

  it('without the plugin, skips only what needs it', () => {
    const { status, skipped, failed } = runSuite({ plugins: [] });
    assert.deepEqual({ status, failed }, { status: 0, failed: [] });
    assert.deepEqual(skipped, [
      'is named by labels and ARIA attributes (needs a driver with accessibilityTree())',
      'follows labels that are added, edited and removed (needs a driver with accessibilityTree())',
      'is collected once removed (needs a driver with collectGarbage())',
    ]);
  });

  it('fails the example once it forgets to reset', (test) => {
    const path = join(folder, 'star-rating.js');
    const source = readFileSync(path, 'utf8');
    test.after(() => writeFileSync(path, source));
    writeFileSync(path, source.replace('renderControl() {', 'resetValue() {}\n$&'));
    const { status, failed } = runSuite();
    const reset = failed.find(({ name }) => name === 'is at its default straight after reset()');
    assert.equal(status, 1);
    assert.match(reset.error.message, /step2\[0\]\.value\s+native: ""\s+custom: "4"/);
  });
});
