import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, before, describe } from 'node:test';
import { launchBrowser } from '../e2e/support/pages.js';
import { filesOn, fromRoot, namesOf, samples, tags } from './support/pages.js';
import { checkEach, faulty, samplesOf } from './support/suite.js';

const faults = faulty([
  ['html', '<x-inptu></x-inptu>', /<x-inptu> does not exist/],
  ['html', '<x-input lable="Name"></x-input>', /no attribute lable/],
  ['html', '<template><x-input lable="Name"></x-input></template>', /no attribute lable/],
  ['html', '<x-card><p slot="head"></p></x-card>', /no slot head/],
  ['html', '<x-button variant="primry"></x-button>', /primry/],
  ['html', '<x-input name="a" rules="requierd"></x-input>', /requierd/],
  ['html', '<x-button commandfor="nobody" command="--show"></x-button>', /nobody/],
  ['html', `<script type="module">document.querySelector('x-form').reset();</script>`, /null/],
  ['html', '<script type="module" src="node_modules/tagwright/dist/all.js"></script>', /404/],
  ['http', `Content-Security-Policy: trusted-types other`, /lit-html/],
]);

const DROP_IN = '<script type="module" src="/node_modules/tagwright/dist/tagwright.js"></script>';
/** Keeps a sample that names another host from reaching it. */
const OWN_ORIGIN = `default-src 'self' 'unsafe-inline' 'wasm-unsafe-eval' data: blob:`;
const mediaTypes = { js: 'text/javascript', css: 'text/css' };

/** A sample of headers is sent with the README's form. */
function responseFor({ language, code }) {
  const isHeaders = language === 'http';
  const markup = isHeaders ? samples.find((sample) => sample.language === 'html').code : code;
  const headers = isHeaders
    ? Object.fromEntries(
        code
          .trim()
          .split('\n')
          .map((line) => line.split(/: (.*)/)),
      )
    : { 'content-security-policy': OWN_ORIGIN };
  return [
    200,
    { ...headers, 'content-type': 'text/html; charset=utf-8' },
    `<!doctype html>${markup}${DROP_IN}`,
  ];
}

async function answer({ url, headers }, sample) {
  if (url === '/') return responseFor(sample);
  // A page's own scripts are compiled with the other code, and may need a bundler.
  if (filesOn(sample.page).some(({ file }) => url === `/${file}`))
    return [200, { 'content-type': mediaTypes.js }];
  if (headers['sec-fetch-dest'] === 'image') return [204];
  const [, path, extension] =
    /^\/node_modules\/tagwright\/(dist\/[\w/-]+(?:\.digested)?\.(js|css))(\?|$)/.exec(url) ?? [];
  const body = path && (await readFile(fromRoot(path)).catch(() => undefined));
  return body
    ? [200, { 'content-type': mediaTypes[extension], 'cache-control': 'max-age=600' }, body]
    : [404];
}

/** Runs in the page. Lists what the markup, as written, asks of the tags that they do not have. */
function inspect({ markup, known }) {
  const elementsIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) =>
      element.localName === 'template' ? elementsIn(element.content) : element,
    );
  const source = new DOMParser().parseFromString(markup, 'text/html');
  const isGlobal = (name) =>
    /^(aria-|data-|hx-|(class|part|exportparts|tabindex)$)/.test(name) ||
    name in HTMLElement.prototype;

  const problems = [];
  for (const element of elementsIn(source)) {
    const { localName: tag, slot, parentElement: parent } = element;
    if (slot && known[parent?.localName]?.slots.includes(slot) === false)
      problems.push(`<${parent.localName}> has no slot ${slot}`);
    if (!tag.startsWith('x-')) continue;
    if (!known[tag]) {
      problems.push(`<${tag}> does not exist`);
      continue;
    }
    for (const { name, value } of element.attributes) {
      if (!isGlobal(name) && !known[tag].attributes.includes(name))
        problems.push(`<${tag}> has no attribute ${name}`);
      if (known[tag].keywords[name]?.includes(value) === false)
        problems.push(`${name}="${value}" is not a keyword of <${tag}>`);
      if (['form', 'commandfor'].includes(name) && !source.getElementById(value))
        problems.push(`nothing has the id ${value}`);
    }
  }
  return problems;
}

/** Runs in the page. */
const hasSettled = () =>
  [...document.querySelectorAll('*')].every(
    (tag) => tag.matches(':defined') && !tag.isUpdatePending,
  );

/** The words of a type such as `'start' | 'end'`. */
const keywordsOf = (type) =>
  /^('[^']*'( \| |$))+$/.test(type?.text) ? type.text.slice(1, -1).split("' | '") : undefined;

const known = Object.fromEntries(
  [...tags].map(([tag, { attributes = [] }]) => [
    tag,
    {
      slots: namesOf(tag, 'slots'),
      attributes: namesOf(tag, 'attributes'),
      keywords: Object.fromEntries(attributes.map(({ name, type }) => [name, keywordsOf(type)])),
    },
  ]),
);

describe('HTML and header samples, in a browser with the drop-in', () => {
  let server, browser, page, current, errors;

  before(async () => {
    server = createServer(async (request, response) => {
      const [status, headers, body] = await answer(request, current);
      response.writeHead(status, headers).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    browser = await launchBrowser();
    page = await browser.newPage();
    page.on('pageerror', ({ message }) => errors.push(message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type()))
        errors.push(`${message.text()} (${message.location().url})`);
    });
  });

  after(async () => {
    await browser?.close();
    server.close().closeAllConnections();
  });

  checkEach([...samplesOf('browser'), ...faults], async (sample) => {
    [current, errors] = [sample, []];
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const problems =
      sample.language === 'html'
        ? await page.evaluate(inspect, { markup: sample.code, known })
        : [];
    // After a failure a tag may never be defined, so there is nothing to wait for.
    if (!problems.length && !errors.length) await page.waitForFunction(hasSettled);
    return [...problems, ...errors];
  });
});
