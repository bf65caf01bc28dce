import { interleave } from '../../runner/compare.js';
import { duration, kilobytes, ratio, reachTable } from '../../runner/print.js';
import { medianRatio, medianTime } from '../../runner/statistics.js';
import { serve } from './server.js';

const network = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
};

const signUp = (prefix, form) => `<${form} action="/signup" method="post">
  <${prefix}-input name="email" type="email" label="Email" required></${prefix}-input>
  <${prefix}-input name="password" type="password" label="Password" minlength="8" required></${prefix}-input>
  <${prefix}-input name="again" type="password" label="Repeat it" rules="equalTo=password"></${prefix}-input>
  <${prefix}-checkbox name="terms" required>I agree</${prefix}-checkbox>
  <${prefix}-button type="submit">Sign up</${prefix}-button>
</${form}>`;

/** Runs in the page. Resolves when every tag has rendered. */
async function whenUsable() {
  for (const tag of document.querySelectorAll('body *')) {
    if (!tag.localName.includes('-')) continue;
    await customElements.whenDefined(tag.localName);
    await tag.updateComplete;
  }
  const total = performance.now();
  const files = performance
    .getEntriesByType('resource')
    .filter(({ name }) => /\.(js|css)$/.test(name));
  const bytes = files.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
  return { total, files: files.length, bytes };
}

const pageWith = (script, form, head = '') => `<!doctype html><html lang="en"><title>Sign up</title>
  ${head}<script type="module" src="${script}"></script>
  <body>${form}<script>window.usable = (${whenUsable})()</script>`;

const peer = 'Web Awesome';
const peerFolder = '/bench/node_modules/@awesome.me/webawesome/dist-cdn';
const peerPage = (head) =>
  pageWith(`${peerFolder}/webawesome.loader.js`, signUp('wa', 'form'), head);
const pages = {
  [peer]: peerPage(`<link rel="stylesheet" href="${peerFolder}/styles/themes/default.css">`),
  'Web Awesome without its theme': peerPage(),
  'tags.js': pageWith('/dist/tags.js', signUp('x', 'x-form')),
  'tagwright.js': pageWith('/dist/tagwright.js', signUp('x', 'x-form')),
};

/** Each visit has an empty cache and a new connection. */
async function visit(browser, url) {
  const page = await browser.newPage({ ignoreHTTPSErrors: true });
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Network.enable');
  await devTools.send('Network.emulateNetworkConditions', network);
  await page.goto(url);
  return page.evaluate('usable').finally(() => page.close());
}

export async function run(browser, { source, samples = 9 }) {
  if (source) {
    console.error('Loading is that of the build, so --source leaves it out.');
    return [];
  }
  const names = Object.keys(pages);
  const server = await serve(Object.fromEntries(names.map((name, at) => [`/${at}`, pages[name]])));
  const entrants = names.map((name, at) => ({
    name,
    operation: 'load',
    tab: { call: () => visit(browser, `${server.origin}/${at}`) },
  }));
  const visits = await interleave(entrants, samples).finally(server.close);
  const toPeer = (name) => medianRatio(visits[names.indexOf(name)], visits[0], 'total');

  return [
    {
      title: "The README's form by script tag, at 1.6 Mbit/s and 150 ms over HTTP/2",
      head: ['Script', 'Files', 'Gzipped', 'Until usable', `÷ ${peer}`],
      rows: names.map((name, at) => [
        name,
        String(visits[at][0].files),
        kilobytes(visits[at][0].bytes),
        duration(medianTime(visits[at], 'total')),
        ratio(toPeer(name)),
      ]),
    },
    reachTable('Load', [[`tags.js ÷ ${peer}`, toPeer('tags.js'), 0.5]]),
  ];
}
