import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { InlineConfig, ResolvedConfig } from 'vite';
import { importPeer } from '../peers/import-peer.js';
import { wasmModes } from '../vite/flags.js';
import type { Flag, Given } from './command.js';
import { Misuse } from './errors.js';
import { notOneOf } from './suggest.js';

export const cwdFlag = {
  value: 'DIR',
  help: "The app's folder, if it is not this one",
} satisfies Flag;

/** The flags that `dev` and `build` hand to the plugin. */
export const pluginFlags = {
  wasm: { value: 'MODE', help: `How to compile *.as.ts files: ${wasmModes.join(', ')}` },
  'no-tailwind': { help: 'Leave Tailwind out' },
} satisfies Record<string, Flag>;

export function pluginSettings(flags: Given<typeof pluginFlags>): InlineConfig {
  const wasm = wasmModes.find((mode) => mode === flags.wasm);
  if (flags.wasm && !wasm) throw new Misuse(notOneOf('mode', flags.wasm, wasmModes));
  return {
    tagwrightFlags: { ...(wasm && { wasm }), ...(flags['no-tailwind'] && { tailwind: false }) },
  };
}

/** Goes to `--cwd`, so that the app's own relative paths mean what they do without it. */
export function enter(cwd = '.'): string {
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`There is no folder "${resolve(cwd)}".`);
  }
  process.chdir(cwd);
  return process.cwd();
}

/** The same, for a command that needs the app's source. */
export function enterApp(cwd?: string): string {
  const root = enter(cwd);
  if (existsSync(join(root, 'app', 'routes'))) return root;
  throw new Error(
    `"${root}" is not a Tagwright app: it has no app/routes folder.\n` +
      'Point --cwd at an app, or make one with "tagwright create".',
  );
}

export const loadVite = (): Promise<typeof import('vite')> =>
  importPeer('vite', () => import('vite'));

export function requirePlugin({ plugins, configFile }: ResolvedConfig): void {
  if (plugins.some(({ name }) => name === 'tagwright:routes')) return;
  throw new Error(
    `Add tagwright() from "tagwright/vite" to the plugins in ${configFile ?? 'vite.config.ts'}.`,
  );
}
