import type { Plugin, PluginOption } from 'vite';
import { cssImports } from './imports.js';
import { tailwindPlugins } from './tailwind.js';

/**
 * The first browsers with `light-dark()`, which the tags need anyway. For older ones Vite rewrites
 * it into something that has no colour at all where a meta tag sets the scheme.
 */
const cssTarget = ['chrome123', 'edge123', 'firefox120', 'safari17.5', 'ios17.5'];

const keepLightDark = (): Plugin => ({
  name: 'tagwright:css-target',
  config: ({ build }) => (build?.cssTarget === undefined ? { build: { cssTarget } } : undefined),
});

/** Makes an imported `.css` file an element's `styles`, and brings Tailwind into shadow roots. */
export function styles({ tailwind }: { tailwind?: boolean | string } = {}): PluginOption {
  return [keepLightDark(), cssImports(), tailwindPlugins(tailwind)];
}
