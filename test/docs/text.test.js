import { transform } from 'esbuild';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describe, it } from 'node:test';
import { packageJson } from '../../dist/lib/src/cli/create/package-json.js';
import { filesOn, fromRoot, namesOf, pages, read, samples, tags } from './support/pages.js';
import { checkEach, faulty, languages, samplesOf } from './support/suite.js';

// Windows has no shell that can parse the samples.
const hasShell = process.platform !== 'win32';

const faults = faulty([
  ['css', 'x-input { colr: red }', /colr/],
  ['css', 'x-input { color: red', /Expected "}"/],
  ['css', 'x-inptu { color: red }', /no tag x-inptu/],
  ['css', 'x-card::part(control) { color: red }', /no part control/],
  ['css', 'x-input:state(wrong)::part(label) { color: red }', /no state wrong/],
  ['css', ':root { --x-acent: red }', /no property --x-acent/],
  ['json', '{ "errors": }', /JSON/],
  ['json', '["./node_modules/tagwright/dist/tags.json"]', /no file dist\/tags.json/],
  ['sh', 'npm run biuld', /no script biuld/],
  ['sh', 'node examples/nothing.mjs', /no file examples\/nothing.mjs/],
  ['sh', 'npx vtie', /no command vtie/],
  ['sh', 'npm install ../tagwright-0.0.0.tgz', /no tarball/],
  ...(hasShell ? [['sh', 'echo "open', /unterminated|unexpected/i]] : []),
]);

const { name, version, bin } = JSON.parse(read('package.json'));
const inAnyTag = (kind) => [...tags.keys()].flatMap((tag) => namesOf(tag, kind));

/** A problem for each name that `pattern` captures and `exists` denies. */
const missing = (text, what, pattern, exists) =>
  [...text.matchAll(pattern)]
    .filter(([, name]) => !exists(name))
    .map(([, name]) => `there is no ${what} ${name}`);

/** The scripts of this package, and of the apps that a page mentions or creates. */
function scriptsFor(page) {
  const prose = pages.find(({ path }) => path === page)?.prose ?? '';
  const created = prose.includes('`create NAME`') ? [packageJson('app', 'app.tgz', [])] : [];
  return ['.', ...(prose.match(/examples\/[\w-]+/g) ?? [])]
    .map((folder) => `${folder}/package.json`)
    .filter((path) => existsSync(fromRoot(path)))
    .map(read)
    .concat(created)
    .flatMap((manifest) => Object.keys(JSON.parse(manifest).scripts));
}

/** Names that mean the same in any language, and in prose. */
function checkNames(text, page) {
  const isFile = (path) =>
    existsSync(fromRoot(path)) || filesOn(page).some(({ file }) => file === path);
  return [
    ...missing(text, 'property', /(--x-[\w-]+)/g, (name) =>
      inAnyTag('cssProperties').includes(name),
    ),
    ...missing(text, 'file', /node_modules\/tagwright\/([\w./-]*\w)/g, isFile),
    ...missing(text, 'file', /\bnode (?:--\S+ )*([\w./-]+\.\w+)/g, isFile),
    ...missing(text, 'script', /\bnpm (?:run |(?=start|test))([\w:-]+)/g, (name) =>
      scriptsFor(page).includes(name),
    ),
    ...missing(
      text,
      'command',
      /\bnpx ([\w-]+)/g,
      (name) => name in bin || isFile(`node_modules/.bin/${name}`),
    ),
    ...missing(text, 'tarball', /([\w.-]+)\.tgz/g, (file) => file === `${name}-${version}`),
  ];
}

/** A table has a part for each column, and a page may name more in its own templates. */
const isOwnPart = (part, page) =>
  part.startsWith('column-') ||
  samples.some((sample) => sample.page === page && sample.code.includes(`part="${part}"`));

function checkSelector(selector, page) {
  const tag = /^x-[\w-]+/.exec(selector)?.[0];
  if (tag && !tags.has(tag)) return [`there is no tag ${tag}`];
  const has = (kind, name) => (tag ? namesOf(tag, kind) : inAnyTag(kind)).includes(name);
  return [
    ...missing(selector, 'state', /:state\((.*?)\)/g, (state) => has('cssStates', state)),
    ...missing(selector, 'part', /::part\((.*?)\)/g, (parts) =>
      parts.split(' ').every((part) => has('cssParts', part) || isOwnPart(part, page)),
    ),
  ];
}

const checks = {
  async css({ code, page }) {
    const { warnings } = await transform(code, { loader: 'css' });
    const selectors =
      code.match(/(?<![\w-])x-[\w-]+(:+[\w-]+(\(.*?\))?|\[.*?\])*|(:+(part|state)\(.*?\))+/g) ?? [];
    return [
      ...warnings.map(({ text }) => text),
      ...selectors.flatMap((selector) => checkSelector(selector, page)),
    ];
  },
  json({ code }) {
    try {
      JSON.parse(code);
      return [];
    } catch ({ message }) {
      return [message];
    }
  },
  sh({ code }) {
    if (!hasShell) return [];
    const { status, stderr, error } = spawnSync('sh', ['-n'], { input: code, encoding: 'utf8' });
    return status === 0 ? [] : [error?.message ?? stderr];
  },
};

describe('CSS, JSON and shell samples', () => {
  checkEach([...samplesOf('text'), ...faults], async (sample) => [
    ...(await checks[sample.language](sample)),
    ...checkNames(sample.code, sample.page),
  ]);
});

describe('every page', () => {
  for (const { path, prose, samples } of pages) {
    it(`${path} has only samples that are checked, and names only what exists`, () => {
      const checked = Object.values(languages).flat();
      const isDefinedHere = (tag) => samples.some(({ code }) => code.includes(`define('${tag}'`));
      const problems = [
        ...samples
          .filter(({ language }) => !checked.includes(language))
          .map(({ line, language }) => `line ${line}: nothing checks the language "${language}"`),
        ...missing(prose, 'end to the fence', /^[ >]*(```.*)/gm, () => false),
        ...missing(
          prose,
          'tag',
          /`<(x-[\w-]+)/g,
          (tag) => tags.has(tag) || tag === 'x-outlet' || isDefinedHere(tag),
        ),
        ...checkNames(prose, path),
      ];
      assert.deepEqual(problems, []);
    });
  }
});
