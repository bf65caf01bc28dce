import { mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { build, createLogger, createServer, preview } from 'vite';
import { checkout, temporaryFolder } from './packed.js';

/** A Vite project without routes, linked to the built package. `plugins` makes its plugins. */
export function viteProject(files, plugins) {
  const outer = realpathSync(temporaryFolder('vite'));
  const root = join(outer, 'my app');
  const servers = [];
  const log = [];

  function write(path, text) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }

  function config(overrides) {
    // Vite sets this for the process, so a build would inherit it from an earlier dev server.
    delete process.env.NODE_ENV;
    const record = (message) => void log.push(stripVTControlCharacters(message));
    const customLogger = { ...createLogger('silent'), info: record, warn: record, error: record };
    return {
      root,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      plugins: plugins(),
      ...overrides,
    };
  }

  write('package.json', '{ "type": "module" }');
  for (const [path, text] of Object.entries(files)) write(path, text);
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(checkout, join(root, 'node_modules/tagwright'), 'junction');
  symlinkSync(join(checkout, 'node_modules'), join(outer, 'node_modules'), 'junction');
  const address = { host: '127.0.0.1', port: 0 };

  return {
    root,
    log,
    write,
    async dev(overrides) {
      // The watcher otherwise drops a second save that comes within 50 ms of the first.
      const watch = { awaitWriteFinish: { stabilityThreshold: 60, pollInterval: 20 } };
      const server = await createServer(config({ server: { ...address, watch }, ...overrides }));
      servers.push(server);
      await server.listen();
      return { server, url: server.resolvedUrls.local[0] };
    },
    build: (overrides) => build(config(overrides)),
    /** Builds the page and serves it. Resolves to its URL. */
    async preview(overrides) {
      await build(config(overrides));
      const server = await preview(config({ preview: address, ...overrides }));
      servers.push(server);
      return server.resolvedUrls.local[0];
    },
    /** Builds `entry` for a server, and imports the result. */
    async buildServer(entry) {
      await build(config({ build: { ssr: entry, outDir: 'dist-server' } }));
      return import(pathToFileURL(join(root, 'dist-server', entry.replace(/\.ts$/, '.js'))));
    },
    async remove() {
      for (const server of servers) await server.close();
      rmSync(outer, { recursive: true, force: true });
    },
  };
}
