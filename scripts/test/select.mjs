// Turns the names on the command line into runs, each of one runner on some files.
import { relative } from 'node:path';
import { testsIn } from './files.mjs';
import { tagNamed, testsOfTag } from './tags.mjs';

const browsers = { chromium: 'Chromium', firefox: 'Firefox', webkit: 'WebKit' };
const inBrowser = (browser) => ({ title: browsers[browser], browser });
const inNode = (title, ...folders) => ({ title, files: folders.flatMap(testsIn) });

const built = {
  title: 'Chromium, on the build',
  browser: 'chromium',
  config: 'web-test-runner.dist.config.mjs',
};

// The control suite again, on markup from the server, and hydration on Lit's development build.
// One browser is all that there is time for, and the page for the latter never finishes in Firefox.
const hydrated = {
  title: 'Chromium, hydrated',
  browser: 'chromium',
  files: ['test/browser/hydration/*.chromium.{js,html}'],
};

const formLibraries = {
  title: 'Chromium, other form libraries',
  browser: 'chromium',
  // Naming the configuration has the package built, and the React components exist only there.
  config: 'web-test-runner.config.mjs',
  files: ['test/browser/form-libraries/*.chromium.{js,jsx}'],
};

// Only Chromium can be driven from Node, where the other tests of these components are.
const reactComponents = ['firefox', 'webkit'].map((browser) => ({
  title: `${browsers[browser]}, React components`,
  browser,
  config: formLibraries.config,
  files: ['test/browser/react/*.built.jsx'],
}));

const suites = {
  quick: [inNode('Node', 'test/docs', 'test/e2e', 'test/node'), inBrowser('chromium')],
  slow: [
    inNode('Node, slow', 'test/slow'),
    built,
    hydrated,
    formLibraries,
    inBrowser('firefox'),
    inBrowser('webkit'),
    ...reactComponents,
  ],
  dist: [built],
  hydrated: [hydrated],
  'form-libraries': [formLibraries],
  'react-built': reactComponents,
};

/** The source folders whose tests go by other names, as well as by the folder's own. */
const testedAs = {
  app: ['file-routes', 'mixed-app', 'restore'],
  'form-associated': ['controls', 'browser/form'],
  hydrate: ['hydration'],
  peers: ['peer'],
  router: ['route'],
  server: ['handler', 'middleware'],
  signals: ['state', 'async-state'],
  tags: ['tag-functions'],
  vite: ['file-routes', 'styles', 'webassembly', 'server-code'],
};

/** The tests at a path, or those whose folder has this name or whose file name starts with it. */
function filesNamed(name) {
  const path = relative('.', name).replaceAll('\\', '/');
  if (/^test(\/|$)/.test(path)) return testsIn(path);
  const [folder] = path.replace(/^src\//, '').split('/');
  const starts = [folder, ...(testedAs[folder] ?? [])].flatMap((each) =>
    ['/', '-', '.'].map((end) => `/${each}${end}`),
  );
  const files = testsIn('test').filter((file) => starts.some((start) => file.includes(start)));
  const quick = files.filter((file) => !file.startsWith('test/slow/'));
  return quick.length ? quick : files;
}

function runsOf(name, chosenBrowsers) {
  if (Object.hasOwn(suites, name)) return suites[name];
  const inBrowsers = (part) =>
    chosenBrowsers.map((browser) => ({ ...inBrowser(browser), ...part }));

  const tag = tagNamed(name);
  if (tag) return inBrowsers(testsOfTag(tag));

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
