// Turns the names on the command line into runs, each of one runner on some files.
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { pathsIn, testsIn } from './files.mjs';

const browsers = { chromium: 'Chromium', firefox: 'Firefox', webkit: 'WebKit' };
const inBrowser = (browser) => ({ title: browsers[browser], browser });
const inNode = (title, ...folders) => ({ title, files: folders.flatMap(testsIn) });

const built = {
  title: 'Chromium, on the build',
  browser: 'chromium',
  config: 'web-test-runner.dist.config.mjs',
};

const suites = {
  quick: [inNode('Node', 'test/docs', 'test/e2e', 'test/node'), inBrowser('chromium')],
  slow: [inNode('Node, slow', 'test/slow'), built, inBrowser('firefox'), inBrowser('webkit')],
  dist: [built],
};

const read = (path) => readFileSync(path, 'utf8');
const naming = (tags) => new RegExp(`\\b(${tags.join('|')})(?![\\w-])`);

/** A tag, and the tags that bring it along: `<x-tab>` is tested as a part of `<x-tabs>`. */
function familyOf(tag) {
  const parents = pathsIn('components')
    .filter((path) => path.endsWith('/index.ts'))
    .filter((path) => read(path).includes(`'../${tag.slice(2)}/index.js'`));
  const isTestedAlone = testsIn('test/browser').some((file) => describes(file, naming([tag])));
  return isTestedAlone ? [tag] : [tag, ...parents.map((path) => `x-${path.split('/')[1]}`)];
}

/** Whether a suite at the top of a file, or the loop that makes such suites, matches `pattern`. */
const describes = (file, pattern) =>
  read(file)
    .match(/^(describe|for ).*/gm)
    ?.some((line) => pattern.test(line));

/** The files that may have tests with one of `tags` in their title. */
function filesOfTags(tags) {
  const makesSuitesFromData = /describeControl\(|of Object\.entries\(samples\)|of cases\b/;
  return testsIn('test/browser').filter(
    (file) => describes(file, naming(tags)) || makesSuitesFromData.test(read(file)),
  );
}

/** The tests at a path, or those whose folder has this name or whose file name starts with it. */
function filesNamed(name) {
  const path = relative('.', name).replaceAll('\\', '/');
  if (/^test(\/|$)/.test(path)) return testsIn(path);
  const last = path.split('/').at(-1);
  return testsIn('test').filter((file) =>
    ['/', '-', '.'].some((end) => file.includes(`/${last}${end}`)),
  );
}

/** The tag that `x-tabs` or `components/tabs` stands for. */
function tagNamed(name) {
  const folder = /^(?:x-|(?:\.[/\\])?components[/\\])([\w-]+)[/\\]?$/.exec(name)?.[1];
  return folder && existsSync(`components/${folder}/index.ts`) ? `x-${folder}` : undefined;
}

function runsOf(name, chosenBrowsers) {
  if (Object.hasOwn(suites, name)) return suites[name];
  const inBrowsers = (part) =>
    chosenBrowsers.map((browser) => ({ ...inBrowser(browser), ...part }));

  const tag = tagNamed(name);
  if (tag) {
    const tags = familyOf(tag);
    return inBrowsers({ files: filesOfTags(tags), titles: naming(tags).source });
  }

  const files = filesNamed(name);
  if (!files.length) throw new Error(`"${name}" is no suite, browser, tag, folder or test file.`);
  const forBrowser = files.filter((file) => file.startsWith('test/browser/'));
  const forNode = files.filter((file) => !forBrowser.includes(file));
  return [{ title: 'Node', files: forNode }, ...inBrowsers({ files: forBrowser })].filter(
    (run) => run.files.length,
  );
}

export function selectRuns(names) {
  if (!names.length) throw new Error('Name what to test, such as x-select, signals or firefox.');
  const chosen = names.filter((name) => Object.hasOwn(browsers, name));
  const others = names.filter((name) => !chosen.includes(name));
  if (!others.length) return chosen.map(inBrowser);
  return others.flatMap((name) => runsOf(name, chosen.length ? chosen : ['chromium']));
}
