import type { PluginOption } from 'vite';
import { cssImports } from './imports.js';
import { tailwindPlugins } from './tailwind.js';

/** Makes an imported `.css` file an element's `styles`, and brings Tailwind into shadow roots. */
export function styles({ tailwind }: { tailwind?: boolean | string } = {}): PluginOption {
  return [cssImports(), tailwindPlugins(tailwind)];
}
