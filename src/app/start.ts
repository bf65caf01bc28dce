import { hydrate } from '../hydrate/index.js';
import { setBase } from '../router/base.js';
import { Navigation } from '../router/navigation.js';
import { BrowserPages } from './browser-pages.js';
import { FileRoutes, type RouteFile } from './file-routes.js';
import { PAYLOAD_ID, readPayload } from './payload.js';
import { takeOverSubmissions } from './submissions.js';

/** Without its language's messages, a tag would turn English for a moment as it hydrates. */
async function loadMessages(): Promise<void> {
  const { lang } = document.documentElement;
  if (/^(en\b|$)/i.test(lang)) return;
  await import('../form/messages/load-locale.js')
    .then(({ loadLocale }) => loadLocale(lang))
    .catch(reportError);
}

/** Takes over in the browser. The entry that the Vite plugin writes calls it. */
export function startApp(base: string, files: readonly RouteFile[]): Promise<void> {
  setBase(base);
  const pages = new BrowserPages(new FileRoutes(files));
  const navigation = new Navigation({
    claims: (path) => pages.exports(path, 'default'),
    resolve: (url, signal) => pages.fetch(url, signal),
  });
  takeOverSubmissions(navigation, pages);

  const embedded = document.getElementById(PAYLOAD_ID)?.textContent;
  return navigation.visit(new URL(location.href), {
    arrival: 'load',
    async resolve(url) {
      if (!embedded) return pages.view(url);
      return (await Promise.all([pages.view(url, readPayload(embedded)), loadMessages()]))[0];
    },
    paint: hydrate,
  });
}
