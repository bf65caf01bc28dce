import * as vite from 'vite';
import type { PluginOption } from 'vite';
import { checkVersion } from '../peers/versions.js';
import type { Guards } from '../server/handler.js';
import { assemblyScript } from './assemblyscript/plugin.js';
import type { WasmMode } from './flags.js';
import { routes } from './routes/plugin.js';
import { styles } from './styles/plugin.js';

checkVersion('vite', vite.version);

export interface TagwrightOptions extends Guards {
  /** What `*.as.ts` files are compiled for. */
  wasm?: WasmMode;
  /** Makes Tailwind's classes work in shadow roots. A string is the path of its stylesheet. */
  tailwind?: boolean | string;
}

/** Everything that Tagwright adds to Vite. */
export function tagwright(options: TagwrightOptions = {}): PluginOption {
  const { wasm, tailwind, maxBodySize, trustedOrigins } = options;
  return [assemblyScript({ wasm }), styles({ tailwind }), routes({ maxBodySize, trustedOrigins })];
}
