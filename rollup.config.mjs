import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { readFileSync, rmSync } from 'node:fs';
import { entryPoints } from './scripts/entry-points.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';

/** Strips types. Checking them, and writing declarations, is left to `tsc`. */
const typescript = {
  name: 'typescript',
  async transform(source, id) {
    if (!id.endsWith('.ts')) return;
    const { code, map } = await transform(minifyTemplates(source, id), {
      loader: 'ts',
      target: 'es2022',
      sourcefile: id,
      sourcemap: true,
    });
    return { code, map: { ...JSON.parse(map), sourcesContent: [source] } };
  },
};

const plugins = [nodeResolve({ extensions: ['.ts', '.js'], browser: true }), typescript];
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

rmSync('dist', { recursive: true, force: true });

export default [
  // One file per module, for bundlers and for Node.
  {
    input: Object.values(entryPoints),
    external: (id) => id.split('/')[0] in { ...dependencies, ...peerDependencies },
    plugins,
    output: { dir: 'dist/lib', preserveModules: true, preserveModulesRoot: '.', sourcemap: true },
  },
  // The drop-in, with its dependencies inside, for a page with no build step.
  {
    input: { tagwright: 'src/drop-in.ts' },
    preserveEntrySignatures: 'allow-extension',
    plugins: [...plugins, terser({ module: true })],
    output: { dir: 'dist', chunkFileNames: 'chunks/[hash].js', sourcemap: true },
  },
];
