// What the built package weighs in a user's bundle and as the drop-in. Sizes are gzipped bytes.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const checkout = fileURLToPath(new URL('..', import.meta.url));

const signUpTags = [
  'form',
  'input',
  'textarea',
  'select',
  'option',
  'checkbox',
  'radio',
  'radio-group',
  'button',
];

const readmeTags = ['form', 'input', 'checkbox', 'button'];

const importing = (tags) => tags.map((tag) => `import 'tagwright/components/${tag}';`).join('\n');

/** The entries whose size is held, each with the size that it aims for. */
export const sets = {
  'sign-up': {
    source: importing(signUpTags),
    reach: 52_000,
  },
  'sign-up without x-form': {
    source: importing(signUpTags.filter((tag) => tag !== 'form')),
    reach: 41_700,
  },
  element: {
    source: `export { XElement, html, css, each, signal, computed, effect } from 'tagwright';`,
    reach: 14_400,
  },
  createForm: { source: `export { createForm } from 'tagwright/form';`, reach: 15_400 },
};

/** Each file is compressed by itself, as it is sent. */
const sizeOf = (texts) => texts.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0);

/** The files that are fetched along with `first`. */
function withImports(first, importsOf) {
  const files = new Set(first);
  for (const file of files) for (const next of importsOf(file)) files.add(next);
  return [...files];
}

/**
 * Bundles the module `source` with Vite's defaults for production, finding its imports from the
 * folder `root`. Gives the `size` and the `modules` of what loads at once, and the chunks that load
 * `onDemand`.
 */
export async function measure(source, root = checkout) {
  const entry = join(root, 'measured-entry.js');
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : undefined),
        load: (id) => (id === entry ? source : undefined),
      },
    ],
    // An app's entry loses its exports, and with them all that is to be measured.
    build: {
      write: false,
      rolldownOptions: { input: entry, preserveEntrySignatures: 'allow-extension' },
    },
  });
  const atOnce = withImports(
    output.filter((file) => file.isEntry),
    ({ imports }) => output.filter((file) => imports.includes(file.fileName)),
  );
  return {
    size: sizeOf(atOnce.map(({ code }) => code)),
    modules: atOnce.flatMap(({ modules }) =>
      Object.keys(modules).filter((id) => modules[id].renderedLength),
    ),
    onDemand: output
      .filter((file) => file.type === 'chunk' && !atOnce.includes(file))
      .map(({ name, code }) => ({ name, size: sizeOf([code]) })),
  };
}

const read = (file) => readFileSync(file, 'utf8');

function staticImportsOf(file) {
  const imports = read(file).matchAll(/\b(?:from|import)"(\.[^"]+\.js)"/g);
  return [...imports].map(([, path]) => join(dirname(file), path));
}

/** The path, from the checkout, of the drop-in's file that holds the source file of this name. */
export function chunkWith(source) {
  const map = readdirSync(join(checkout, 'dist/chunks'))
    .map((file) => `dist/chunks/${file}`)
    .find((path) => path.endsWith('.map') && read(join(checkout, path)).includes(`/${source}"`));
  return map.replace(/\.map$/, '');
}

export const chunkOfTag = (tag) => chunkWith(`${tag}/${tag}.ts`);

/** The `size` and the number of `files` that a page with `tags` fetches through `script`. */
export function measureDropIn(script, tags) {
  const first = [`dist/${script}`, ...tags.map(chunkOfTag)].map((path) => join(checkout, path));
  const files = withImports(first, staticImportsOf);
  return { size: sizeOf(files.map(read)), files: files.length };
}

/** Every size that is held, by name. */
export async function measureAll() {
  const results = {};
  for (const [name, { source, reach }] of Object.entries(sets)) {
    results[name] = { ...(await measure(source)), reach };
  }
  results['tags.js, before any tag'] = measureDropIn('tags.js', []);
  results["tags.js, the README's form"] = {
    ...measureDropIn('tags.js', readmeTags),
    reach: 57_000,
  };
  results['tags.js, sign-up page'] = measureDropIn('tags.js', signUpTags);
  results['tagwright.js, before any tag'] = measureDropIn('tagwright.js', []);
  results['live client'] = { size: sizeOf([read(join(checkout, 'dist/live.js'))]), reach: 5000 };
  return results;
}

export const recordFile = join(checkout, 'sizes.json');
