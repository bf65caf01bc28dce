import { hydrate } from '../hydrate/index.js';
import { setBase } from '../router/base.js';
import { Navigation } from '../router/navigation.js';
import { BrowserPages } from './browser-pages.js';
import { FileRoutes, type RouteFile } from './file-routes.js';
import { PAYLOAD_ID, readPayload } from './payload.js';
import { takeOverSubmissions } from './submissions.js';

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
    resolve: (url) => pages.view(url, embedded ? readPayload(embedded) : undefined),
    paint: hydrate,
  });
}
