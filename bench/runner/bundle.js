import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { entryPoints } from '../../scripts/entry-points.mjs';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Resolves `tagwright` and its subpaths to this repository's build, or to its source. */
const tagwright = (fromSource) => ({
  name: 'tagwright',
  setup(bundler) {
    bundler.onResolve({ filter: /^tagwright($|\/)/ }, ({ path, kind }) => {
      const source = entryPoints[path];
      if (!source) return;
      const file = fromSource ? source : `dist/lib/${source.replace(/\.ts$/, '.js')}`;
      return bundler.resolve(`./${file}`, { kind, resolveDir: fromRoot('') });
    });
  },
});

/** AssemblyScript that is bundled as JavaScript gets a typed array for its memory. */
const assemblyScript = {
  name: 'assemblyscript',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/machine$/ }, () => ({
      path: fromRoot('src/patcher/tree/machine.ts'),
    }));
  },
};

const solidJsx = {
  name: 'solid-jsx',
  setup(bundler) {
    bundler.onLoad({ filter: /\.jsx$/ }, async ({ path }) => {
      const { transformAsync } = await import('@babel/core');
      const { code } = await transformAsync(await readFile(path, 'utf8'), {
        cwd: fromRoot('bench'),
        presets: ['babel-preset-solid'],
      });
      return { contents: code };
    });
  },
};

/** Bundles a module, given as text, for production. */
export async function bundle(contents, { source, profile }) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fromRoot('bench') },
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: !profile,
    conditions: ['production'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [tagwright(source), assemblyScript, solidJsx],
    logLevel: 'silent',
    write: false,
  });
  return outputFiles[0].text;
}
