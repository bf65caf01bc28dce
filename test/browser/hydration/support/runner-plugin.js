import { resolve } from 'node:path';
import { entryPoints } from '../../../../scripts/entry-points.mjs';

const packageSource = {
  name: 'package-source',
  enforce: 'pre',
  resolveId: (id) => (id in entryPoints ? resolve(entryPoints[id]) : undefined),
};

/** Node cannot import TypeScript, and the browser tests run on the source with no build. */
async function start() {
  const { createServer } = await import('vite');
  const vite = await createServer({
    configFile: false,
    logLevel: 'error',
    plugins: [packageSource],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
  });
  return { vite, server: await vite.ssrLoadModule('/test/browser/hydration/support/server.js') };
}

let started;

/** Answers `/server-rendered?request=…` with what `server.js` renders for it, in Node. */
export const serverRendering = {
  name: 'server-rendering',
  async serve({ path, query }) {
    if (path !== '/server-rendered') return;
    const { server } = await (started ??= start());
    return { body: await server.answer(JSON.parse(query.request)), type: 'text' };
  },
  serverStop: async () => (await started)?.vite.close(),
};
