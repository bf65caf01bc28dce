import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const read = (path) => readFileSync(fromRoot(path), 'utf8');

const FENCE = /^( *)(`{3,}|~{3,})(\w*).*\n([^]*?)^\1\2$/gm;
const FILE_COMMENT = /^(?:\/\/|<!--|\/\*) ([\w./-]+\.\w+)(?: -->| \*\/)?\n/;

export const lineAt = (text, index) => text.slice(0, index).split('\n').length;

/**
 * Splits Markdown into samples and prose, which keeps its line numbers. A sample that starts with
 * a comment such as `// order.js` is that file, and the others on its page may use it.
 */
export function parsePage(path, text) {
  const samples = [...text.matchAll(FENCE)].map(({ 3: language, 4: code, index }) => ({
    page: path,
    line: lineAt(text, index) + 1,
    file: FILE_COMMENT.exec(code)?.[1],
    language,
    code,
  }));
  return { path, samples, prose: text.replace(FENCE, (fence) => fence.replace(/.+/g, '')) };
}

export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(fromRoot('docs')).map((name) => `docs/${name}`),
]
  .filter((path) => path.endsWith('.md'))
  .map((path) => parsePage(path, read(path)));

export const samples = pages.flatMap((page) => page.samples);

/** The samples on a page that are files. */
export const filesOn = (path) => samples.filter(({ page, file }) => page === path && file);

/** Each tag's entry in the manifest. */
export const tags = new Map(
  JSON.parse(read('dist/custom-elements.json'))
    .modules.flatMap(({ declarations = [] }) => declarations)
    .filter(({ tagName }) => tagName)
    .map((tag) => [tag.tagName, tag]),
);

/** The names of a tag's `slots`, `cssParts` and so on. */
export const namesOf = (tag, kind) => tags.get(tag)?.[kind]?.map(({ name }) => name) ?? [];
