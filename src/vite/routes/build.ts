import { rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Rolldown, UserConfig, ViteBuilder } from 'vite';
import { installedVersion } from '../../peers/installed-version.js';
import { checkVersion } from '../../peers/versions.js';
import { handlerFor, type Guards } from '../../server/handler.js';
import { BrowserBundle } from './bundle.js';
import { SERVER_ENTRY, serverEntry } from './entries.js';
import { writeRouteTypes } from './route-types.js';
import { scanRoutes } from './scan.js';

export function buildConfig({ build }: UserConfig): UserConfig {
  const outDir = build?.outDir ?? 'dist';
  return {
    builder: { sharedPlugins: true },
    environments: {
      client: { build: { outDir: join(outDir, 'client') } },
      ssr: {
        // The build can then be deployed without node_modules.
        resolve: { noExternal: true },
        build: {
          outDir: join(outDir, 'server'),
          copyPublicDir: false,
          rolldownOptions: {
            input: { index: SERVER_ENTRY },
            output: { entryFileNames: '[name].js' },
          },
        },
      },
    },
  };
}

/** The path of the app, also where Vite's `base` is a whole URL. */
export const basePath = (base: string): string => new URL(base, 'http://host').pathname;

/** Builds for the browser, and then the server, whose entry names the browser's files. */
export async function buildApp(
  builder: ViteBuilder,
  guards: Guards,
  setServerEntry: (code: string) => void,
): Promise<void> {
  const { client, ssr } = builder.environments;
  const { root, base } = builder.config;
  const serverFolder = resolve(root, ssr!.config.build.outDir);
  await writeRouteTypes(root);
  const sources = scanRoutes(root);

  const bundle = new BrowserBundle((await builder.build(client!)) as Rolldown.RolldownOutput);
  const files = sources.map((file) => ({
    ...file,
    assets: bundle.filesOfRoute(file, false).map((name) => base + name),
    liveAssets: bundle.filesOfRoute(file, true).map((name) => base + name),
  }));
  const settings = { ...guards, base: basePath(base), document: bundle.document };
  // What the server would refuse at its start is refused now.
  handlerFor(files, settings);

  const manifest = bundle.manifest(files, settings.base);
  if (manifest.hasServer) {
    // With an older one, bundling would fail on a missing export and not say why.
    checkVersion('@lit-labs/ssr', installedVersion('@lit-labs/ssr'));
    setServerEntry(serverEntry(root, files, settings));
    await builder.build(ssr!);
    await writeFile(join(serverFolder, 'package.json'), '{ "type": "module" }\n');
  } else {
    await rm(join(serverFolder, 'index.js'), { force: true });
  }
  await writeFile(join(dirname(serverFolder), 'app.json'), JSON.stringify(manifest, null, 2));
}
