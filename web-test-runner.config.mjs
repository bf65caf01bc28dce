import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import { entryPoints } from './scripts/entry-points.mjs';
import { findBrowser, findFirefox } from './scripts/find-browser.mjs';
import {
  createFirefoxPage,
  doubleClick,
  echo,
  realFiles,
  timeZone,
} from './scripts/test-server.mjs';
import { controlSuitePlugins } from './test/browser/controls/suite/runner-plugins.js';
import { frameworks } from './test/browser/support/frameworks.js';

/** Tests import the package by name and get its source, so a failure points at a source line. */
const packageSource = {
  name: 'package-source',
  resolveImport: ({ source }) => (source in entryPoints ? `/${entryPoints[source]}` : undefined),
};

async function launcherOptions() {
  // Desktops set BROWSER for their own ends, so any other value means the default.
  if (process.env.BROWSER === 'firefox') {
    return { launchOptions: findFirefox(), createPage: createFirefoxPage };
  }
  const { args, ...chromium } = await findBrowser();
  return { launchOptions: { ...chromium, args: [...args, '--js-flags=--expose-gc'] } };
}

export default {
  files: 'test/browser/**/*.test.{js,jsx,ts}',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [echo],
  plugins: [
    packageSource,
    frameworks,
    ...controlSuitePlugins,
    doubleClick,
    realFiles,
    timeZone,
    esbuildPlugin({ ts: true, jsx: true, target: 'es2022' }),
  ],
  browsers: [
    chromeLauncher({
      // Real key presses go to the one page that has focus.
      concurrency: 1,
      ...(await launcherOptions()),
    }),
  ],
  testFramework: { config: { timeout: 20_000 } },
  testsFinishTimeout: 600_000,
};
