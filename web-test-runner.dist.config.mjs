// Browser tests on the code that is published instead of its source. Build first.
import { readFile } from 'node:fs/promises';
import config from './web-test-runner.config.mjs';

/** Answers for each source file with its built module, so that the tests need not know. */
const builtPackage = {
  name: 'built-package',
  serve({ path }) {
    if (path === '/src/drop-in/tagwright.ts') return `export * from '/dist/tagwright.js';`;
    const module = path.match(/^\/((?:src|components)\/.*)\.ts$/)?.[1];
    return module && readFile(`dist/lib/${module}.js`, 'utf8');
  },
};

export default {
  ...config,
  // The build changes how modules load and rewrites templates and styles, which these depend on most.
  files: [
    'test/browser/{element,form,loading}/*.test.{js,ts}',
    'test/browser/components/{every-tag,layout,overlays}.test.js',
  ],
  plugins: [builtPackage, ...config.plugins],
};
