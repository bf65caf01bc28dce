// Runs tests, after building and packing whatever is out of date. CONTRIBUTING.md has the names.
// Usage: run.mjs <suite, browser, tag, folder or file>... [flags for the browser runner]
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { findHeadlessShell, otherBrowsers } from '../find-browser.mjs';
import { isBuildStale, packOnce } from './package.mjs';
import { selectRuns } from './select.mjs';

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('-'));

function fail(message) {
  console.error(message);
  process.exit(1);
}

function commandOf({ browser, config, files = [] }) {
  if (browser) {
    const runner = 'node_modules/@web/test-runner/dist/bin.js';
    return [runner, ...files, ...(config ? ['--config', config] : []), ...flags];
  }
  const concurrency = Math.min(availableParallelism(), 4);
  return ['--test', '--test-reporter=spec', `--test-concurrency=${concurrency}`, ...files];
}

/** Does one step and says how long it took. A failure ends the log, so that its cause is in view. */
function timed(title, step) {
  const start = Date.now();
  if (step() === false) fail(`${title} FAILED.`);
  return `${title}: ${Math.round((Date.now() - start) / 1000)} s`;
}

function passes(run) {
  const env = { ...process.env, BROWSER: run.browser, TEST_TITLES: run.titles };
  return spawnSync(process.execPath, commandOf(run), { stdio: 'inherit', env }).status === 0;
}

/** What to say of a run whose browser this machine lacks. */
function absenceOf({ browser }) {
  const { title, find, remedy } = otherBrowsers[browser] ?? {};
  if (find && !find()) return `${title} was not found, so its tests were LEFT OUT. ${remedy}`;
}

let runs;
try {
  runs = selectRuns(args.filter((arg) => !flags.includes(arg)));
} catch ({ message }) {
  fail(message);
}

const absences = runs.flatMap((run) => absenceOf(run) ?? []);
if (absences.length && process.env.REQUIRE_ALL_BROWSERS)
  fail([...absences, 'That is a failure, as REQUIRE_ALL_BROWSERS is set.'].join('\n'));

const report = [];
// Browsers test the source, so they need a build only for the WASM modules.
if (runs.some(({ browser, config }) => !browser || config) || isBuildStale(['wasm'])) {
  const build = isBuildStale();
  if (build) console.log('Building…');
  report.push(timed('Build', () => void packOnce({ build })));
  // npm's Chromium unpacks itself at its first use, which two test files must not do at once.
  await findHeadlessShell();
}
for (const run of runs) report.push(absenceOf(run) ?? timed(run.title, () => passes(run)));
console.log(['\nAll passed.', ...report].join('\n'));
