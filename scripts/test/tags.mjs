// Finds the browser tests of a tag. They are those with the tag's name in their title.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { pathsIn, testsIn } from './files.mjs';

const read = (path) => readFileSync(path, 'utf8');
const naming = (tags) => new RegExp(`\\b(${tags.join('|')})(?![\\w-])`);

/** The lines that open a file's outermost suites, or the loops that make them. */
const headingsOf = (file) =>
  read(file)
    .match(/^(describe|for ).*/gm)
    ?.join('\n') ?? '';

/** For a file that runs the control suite: its text, and that of the modules with its controls. */
function controlsOf(file) {
  const text = read(file);
  if (!/^(for .*\s+)?describeControl\(/m.test(text)) return '';
  const imports = text.match(/(?<=from ')\.[^']+/g) ?? [];
  return [text, ...imports.map((path) => read(posix.join(file, '..', path)))].join('\n');
}

/** The tags that register `tag` along with themselves, as `<x-tabs>` does `<x-tab>`. */
const parentsOf = (tag) =>
  pathsIn('components')
    .filter((path) => path.endsWith('/index.ts'))
    .filter((path) => read(path).includes(`'../${tag.slice(2)}/index.js'`))
    .map((path) => `x-${path.split('/')[1]}`);

/** The tag that `x-tabs` or `components/tabs` stands for. */
export function tagNamed(name) {
  const folder = /^(?:x-|(?:\.[/\\])?components[/\\])([\w-]+)[/\\]?$/.exec(name)?.[1];
  return folder && existsSync(`components/${folder}/index.ts`) ? `x-${folder}` : undefined;
}

/** The files to load for a tag, and a pattern for the titles to run in them. */
export function testsOfTag(tag) {
  const all = testsIn('test/browser').filter((file) => file.includes('.test.'));
  const hasOwnSuite = all.some((file) => naming([tag]).test(headingsOf(file)));
  const titles = naming(hasOwnSuite ? [tag] : [tag, ...parentsOf(tag)]);
  const files = all.filter(
    (file) =>
      file.endsWith('components/every-tag.test.js') ||
      titles.test(headingsOf(file) + controlsOf(file)),
  );
  return { files, titles: titles.source };
}
