// The entry point of `npm run bench`. docs/performance.md describes the method.
import { execSync } from 'node:child_process';
import { readOptions } from './runner/options.js';
import { printTable } from './runner/print.js';

const options = readOptions(process.argv.slice(2));

// Standard output is for the tables alone.
const runIn = (folder, command) =>
  execSync(command, { cwd: new URL(folder, import.meta.url), stdio: ['ignore', 2, 2] });

runIn('.', 'node ../scripts/install.mjs');
if (!options.source) runIn('..', 'npm run --silent build:wasm && npm run --silent build:js');

// These import what has only now been installed.
const { openBrowser } = await import('./runner/browser.js');

const browser = await openBrowser(options);
try {
  console.log(`${browser.description}\n`);
  for (const name of options.suites) {
    const suite = await import(`./suites/${name}/index.js`);
    for (const table of await suite.run(browser, options)) printTable(table, options);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await browser.close();
}
