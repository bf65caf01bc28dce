import { transform } from 'esbuild';
import { readFile } from 'node:fs/promises';

/** Node cannot import TypeScript, and the browser tests run on the source with no build. */
async function importSource(path) {
  const source = await readFile(new URL(path, import.meta.url), 'utf8');
  const { code } = await transform(source, { loader: 'ts' });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

const { webTestRunnerPlugin } = await importSource(
  '../../../../src/testing/web-test-runner-plugin.ts',
);

/** The suite's own snapshot takes no options, and leaves out the inside of a list box. */
const accessibilityTree = {
  name: 'accessibility-tree',
  executeCommand({ command, payload: options, session }) {
    if (command === 'accessibility-tree')
      return session.browser.getPage(session.id).accessibility.snapshot(options);
  },
};

/** Firefox's input method, which its launcher puts on the page. */
const compose = {
  name: 'compose',
  async executeCommand({ command, payload: steps, session }) {
    if (command !== 'compose') return;
    await session.browser.getPage(session.id).compose(steps);
    return true;
  },
};

/** What the control suite and its helpers need of Web Test Runner. */
export const controlSuitePlugins = [webTestRunnerPlugin(), accessibilityTree, compose];
