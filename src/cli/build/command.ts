import { resolve } from 'node:path';
import type { Logger, Plugin } from 'vite';
import { readManifest } from '../built-app.js';
import { defineCommand } from '../command.js';
import { shellWord, shown } from '../paths.js';
import {
  cwdFlag,
  enterApp,
  loadVite,
  pluginFlags,
  pluginSettings,
  requirePlugin,
} from '../project.js';
import { buildInto } from './out-dir.js';
import { sizeReport } from './size-report.js';

/** A plugin, because inline settings would override those of vite.config.ts. */
const defaults = (logger: Logger): Plugin => ({
  name: 'tagwright:build-defaults',
  config: ({ build, logLevel, customLogger }) => ({
    // `buildInto` empties the folder, also outside the app, where Vite would only warn.
    build: { sourcemap: build?.sourcemap ?? true, emptyOutDir: false },
    // The size report replaces Vite's list of every file. Plugins can still report progress.
    ...(!logLevel && { logLevel: 'warn', customLogger: customLogger ?? logger }),
  }),
});

export const build = defineCommand({
  summary: 'Build the app for production',
  flags: {
    'out-dir': { value: 'DIR', help: 'Where the build goes: dist by default' },
    'no-sourcemap': { help: 'Write no source maps' },
    ...pluginFlags,
    cwd: cwdFlag,
  },
  details: 'A flag overrides vite.config.ts.',

  async run(flags) {
    const settings = pluginSettings(flags);
    const root = enterApp(flags.cwd);
    const { createBuilder, createLogger } = await loadVite();
    const builder = await createBuilder({
      ...settings,
      root,
      plugins: [defaults(createLogger())],
      build: { outDir: flags['out-dir'], sourcemap: flags['no-sourcemap'] && false },
    });
    requirePlugin(builder.config);

    const outDir = resolve(root, builder.config.build.outDir);
    const sources = [resolve(root, 'app'), builder.config.publicDir].filter(Boolean);
    await buildInto(outDir, sources, () => builder.buildApp());

    const manifest = readManifest(outDir);
    const folder = shown(outDir);
    const start =
      folder === 'dist' ? 'tagwright start' : `tagwright start --out-dir ${shellWord(folder)}`;
    console.log(`\n${sizeReport(manifest, resolve(outDir, 'client'))}\n`);
    console.log(
      manifest.hasServer
        ? `Built into ${folder}. Serve it with "${start}".`
        : `Built into ${folder}. Serve it with "${start}", or put its client folder on a static host.`,
    );
  },
});
