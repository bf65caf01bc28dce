import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { availableParallelism } from 'node:os';
import { chromiumLauncher } from './scripts/chromium/launcher.mjs';
import { sourceTable } from './scripts/drop-in/chunk-table.mjs';
import { entryPoints } from './scripts/entry-points.mjs';
import { findBrowser, otherBrowsers } from './scripts/find-browser.mjs';
import { firefoxLauncher } from './scripts/firefox/launcher.mjs';
import { failureRecap } from './scripts/test/failure-recap.mjs';
import { onlyTitles } from './scripts/test/only-titles.mjs';
import { sideBySide } from './scripts/test/side-by-side.mjs';
import {
  cacheModules,
  doubleClick,
  echo,
  realFiles,
  timeZone,
} from './scripts/test/test-server.mjs';
import { webkitLauncher } from './scripts/webkit/launcher.mjs';
import { controlSuitePlugins } from './test/browser/controls/suite/runner-plugins.js';
import { serverRendering } from './test/browser/hydration/support/runner-plugin.js';
import { frameworks } from './test/browser/support/frameworks.js';

/** Tests import the package by name and get its source, so a failure points at a source line. */
const packageSource = {
  name: 'package-source',
  resolveImport: ({ source }) => (source in entryPoints ? `/${entryPoints[source]}` : undefined),
  transform: ({ path, body }) =>
    path === '/src/drop-in/chunks.ts'
      ? body.replace('= CHUNK_TABLE', `= ${sourceTable}`)
      : undefined,
};

async function launcherFor(name) {
  // Desktops set BROWSER for their own ends, so any other value means the default.
  if (!Object.hasOwn(otherBrowsers, name)) return chromiumLauncher.bind(null, await findBrowser());
  const { find, remedy } = otherBrowsers[name];
  const options = find();
  if (!options) throw new Error(`BROWSER is ${name}, which was not found. ${remedy}`);
  return { firefox: firefoxLauncher, webkit: webkitLauncher }[name].bind(null, options);
}

const inWebKit = [
  'test/browser/{controls,patcher}/*.test.js',
  'test/browser/components/*-suite.test.js',
  // These hold what the library does about WebKit's own ways.
  'test/browser/components/{commands,dialog,overlays,rating,table-keys}.test.js',
  'test/browser/form/{everyday,typing,masks,number-text,records}.test.js',
];

// A browser spends much of its time waiting for keys and frames, so one more than the cores pays.
const browserCount = Math.min(availableParallelism() + 1, 6);

export default {
  files: process.env.BROWSER === 'webkit' ? inWebKit : 'test/browser/**/*.test.{js,jsx,ts}',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [echo, cacheModules],
  plugins: [
    packageSource,
    frameworks,
    serverRendering,
    ...controlSuitePlugins,
    doubleClick,
    realFiles,
    timeZone,
    onlyTitles(process.env.TEST_TITLES),
    esbuildPlugin({ ts: true, jsx: true, target: 'es2022' }),
  ],
  browsers: [sideBySide(browserCount, await launcherFor(process.env.BROWSER))],
  reporters: [defaultReporter(), failureRecap],
  testFramework: { config: { timeout: 20_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};
