import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { after, before, describe, it } from 'node:test';
import { fromRoot, read } from './support/pages.js';
import { createProject } from './support/project.js';
import { checkEach, faulty, samplesOf } from './support/suite.js';

const faults = faulty([
  ['js', `\nimport { sigmal } from 'tagwright';`, /^fault-0\.md:11: .*sigmal/],
  ['js', `import 'tagwright/components/inptu';`, /inptu/],
  ['js', `signal(1);`, /Cannot find name 'signal'/],
  ['js', `document.querySelector('x-form').requestSumbit();`, /requestSumbit/],
  ['js', `import { toast } from 'tagwright/components/toast'; toast('', { tone: 1 });`, /tone/],
  ['ts', `import { createForm } from 'tagwright/form'; createForm({ a: 1 }).field('b');`, /"b"/],
  ['ts', `export const double = (number) => number * 2;`, /implicitly/],
  ['tsx', `import 'tagwright/react'; <x-input required="very" />;`, /not assignable/],
  ['vue', `<template><x-input :label="missing" /></template>`, /missing/],
]);

const config = {
  compilerOptions: {
    target: 'es2022',
    module: 'preserve',
    moduleDetection: 'force',
    lib: ['es2023', 'dom', 'esnext.decorators'],
    types: ['node', 'tagwright/client'],
    jsx: 'react-jsx',
    strict: true,
    checkJs: true,
    noEmit: true,
    skipLibCheck: true,
    // The tag that CONTRIBUTING.md adds is compiled as if it were in the package.
    rootDirs: ['CONTRIBUTING.md', fromRoot('dist/lib')],
    paths: { 'tagwright/components/*': ['./CONTRIBUTING.md/components/*/index.ts'] },
  },
  include: ['.', fromRoot('dist/lib/components/*/index.d.ts')],
};

/** JavaScript has no way to annotate a parameter, or to say that an element is on the page. */
const NEEDS_TYPESCRIPT = /implicitly has|is possibly 'null'/;

const pathOf = ({ page, file, line, language }) => `${page}/${file ?? `${line}.${language}`}`;

/** Compiles all the samples as one program. vue-tsc is tsc that also reads `.vue` files. */
function compile(project, samples) {
  for (const sample of samples) project.write(pathOf(sample), sample.code);
  project.write('context.d.ts', read('test/docs/support/context.d.ts'));
  project.write('tsconfig.json', JSON.stringify(config));
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [fromRoot('node_modules/vue-tsc/bin/vue-tsc.js'), '--pretty', 'false'],
    { cwd: project.folder, encoding: 'utf8' },
  );
  return (stdout + stderr)
    .split(/\n(?! )/)
    .filter(Boolean)
    .map((text) => {
      const [, path, line, message = text] = /^(.+?)\((\d+),\d+\): error ([^]*)/.exec(text) ?? [];
      return { path, line: Number(line), message };
    })
    .filter(({ path, message }) => !(/\.jsx?$/.test(path) && NEEDS_TYPESCRIPT.test(message)));
}

describe('code samples, compiled against the built package', () => {
  const samples = [...samplesOf('code'), ...faults];
  let project, errors;

  before(() => {
    project = createProject();
    errors = compile(project, samples);
  });
  after(() => project.remove());

  it('have a file each, and a context that compiles', () => {
    const paths = samples.map(pathOf);
    assert.deepEqual(paths, [...new Set(paths)]);
    assert.deepEqual(
      errors.filter(({ path }) => !paths.includes(path)),
      [],
    );
  });

  checkEach(samples, (sample) =>
    errors
      .filter(({ path }) => path === pathOf(sample))
      .map(({ line, message }) => `${sample.page}:${sample.line + line - 1}: ${message}`),
  );
});
