import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import * as vite from 'vite';
import type { Plugin, ResolvedConfig, UserConfig } from 'vite';
import { roleOf } from '../../app/file-routes.js';
import type { Guards } from '../../server/handler.js';
import { basePath, buildApp, buildConfig } from './build.js';
import { serveApp } from './dev.js';
import {
  BROWSER_ENTRY,
  INSTALLED_VERSION,
  ROUTER_ENTRY,
  SERVER_ENTRY,
  browserEntry,
  bundledVersions,
  routerEntry,
} from './entries.js';
import { readFacts } from './facts.js';
import { TAGS_QUERY, tagImports } from './live-files.js';
import { writeRouteTypes } from './route-types.js';
import { isServerOnly, notImported, routeNameOf, routesFolder, scanRoutes } from './scan.js';
import { stripServerCode } from './strip-server-code.js';

const devConfig: UserConfig = {
  // One copy of Tagwright must serve both the app's modules and the plugin's own.
  optimizeDeps: { exclude: ['tagwright', 'lit-html'] },
  ssr: { external: ['tagwright', 'lit-html'] },
};

/** Makes an app of `app/routes`. In a project without that folder it does nothing. */
export function routes(guards: Guards): Plugin {
  let config: ResolvedConfig;
  let serverEntry = '';
  let closeApp: (() => Promise<void>) | undefined;

  return {
    name: 'tagwright:routes',
    enforce: 'pre',
    sharedDuringBuild: true,
    apply: ({ root = '.' }) => existsSync(routesFolder(resolve(root))),

    config: (given, { command }) => ({
      appType: 'custom',
      ...(command === 'build' ? buildConfig(given) : devConfig),
    }),

    configResolved(resolved) {
      config = resolved;
      if (config.base.startsWith('.')) {
        throw new Error(
          'An app with routes cannot have a relative base. Give a path, such as "/shop/".',
        );
      }
    },

    transformIndexHtml: {
      order: 'pre',
      handler: () => [{ tag: 'script', attrs: { type: 'module', src: BROWSER_ENTRY } }],
    },

    resolveId: (id) =>
      [BROWSER_ENTRY, ROUTER_ENTRY, SERVER_ENTRY].includes(id) ? `\0${id}` : undefined,

    async load(id) {
      const { root, base, command } = config;
      if (id === `\0${SERVER_ENTRY}`) return serverEntry;
      if (id === INSTALLED_VERSION) return bundledVersions();
      if (id === `\0${BROWSER_ENTRY}` || id === `\0${ROUTER_ENTRY}`) {
        return (id.endsWith(ROUTER_ENTRY) ? routerEntry : browserEntry)(
          basePath(base),
          scanRoutes(root, command === 'serve' ? notImported : undefined),
        );
      }
      if (this.environment.config.consumer !== 'client') return;

      const [path = '', query] = id.split('?');
      const name = routeNameOf(root, path);
      const isOwn = !path.includes('/node_modules/');
      if (name ? isServerOnly(name) : isOwn && /\.server\.m?[jt]s$/.test(path)) {
        const importer = this.environment.mode === 'build' && this.getModuleInfo(id)?.importers[0];
        const user = importer ? relative(root, importer) : 'code for the browser';
        this.error(
          `${relative(root, path)} is for the server only, but ${user} imports it outside load and action.`,
        );
      }
      if (!name || (query && query !== TAGS_QUERY)) return;
      const source = await readFile(path, 'utf8');
      if (query) return tagImports(path, source);
      if (roleOf(name) === 'page' && readFacts(name, path, source).rendering === 'live') {
        this.error(`app/routes/${name} is a live page, which code for the browser cannot import.`);
      }
      return stripServerCode(path, source);
    },

    buildApp: (builder) => buildApp(builder, guards, (code) => (serverEntry = code)),

    async configureServer(server) {
      // The page shows what is wrong with the routes.
      await writeRouteTypes(config.root).catch(() => {});
      const { middleware, close } = await serveApp(server, guards);
      closeApp = close;
      return () => void server.middlewares.use(middleware);
    },

    buildEnd: () => closeApp?.(),

    async hotUpdate({ file, type, modules, server }) {
      if (this.environment.name !== 'ssr') return;
      const { client } = server.environments;
      const isRoute = routeNameOf(config.root, file) !== undefined;
      if (isRoute) {
        for (const id of [BROWSER_ENTRY, ROUTER_ENTRY]) {
          const entry = client.moduleGraph.getModuleById(`\0${id}`);
          if (entry) client.moduleGraph.invalidateModule(entry);
        }
        if (type !== 'update') await writeRouteTypes(config.root).catch(() => {});
      }
      // The browser knows nothing of what only the server imports.
      const isServerModule = modules.some(({ id }) => id) && !vite.isCSSRequest(file);
      if (isRoute || isServerModule) client.hot.send({ type: 'full-reload' });
    },
  };
}
