// Runs the browser tests in each browser that the machine has, and says which it left out.
import { spawnSync } from 'node:child_process';
import { otherBrowsers } from './find-browser.mjs';

const found = { chromium: 'Chromium' };
const missing = [];
for (const [name, { title, find, remedy }] of Object.entries(otherBrowsers)) {
  if (find()) found[name] = title;
  else missing.push(`${title} was not found, so its tests were LEFT OUT. ${remedy}`);
}

if (missing.length && process.env.REQUIRE_ALL_BROWSERS) {
  console.error([...missing, 'That is a failure, as REQUIRE_ALL_BROWSERS is set.'].join('\n'));
  process.exit(1);
}

// One after another: side by side on a small machine, they starve each other into timeouts.
for (const [BROWSER, title] of Object.entries(found)) {
  const { status } = spawnSync('npm run test:browser', {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, BROWSER },
  });
  // Stopping here leaves the names of the failures at the end of the log.
  if (status !== 0) {
    console.error(`${title} FAILED.`);
    process.exit(1);
  }
}

console.log([...Object.values(found).map((title) => `${title} passed.`), ...missing].join('\n'));
