import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import * as vite from 'vite';

function writeEntry(folder, source) {
  const entry = join(folder, `${randomUUID()}.js`);
  writeFileSync(entry, source);
  return entry;
}

const keptBy = (chunks) =>
  chunks.flatMap(({ modules = {} }) =>
    Object.keys(modules).filter((id) => modules[id].renderedLength),
  );

/** Each builds `source` for production in `folder`, as one script. It gives the code and its modules. */
export const bundlers = {
  async esbuild(folder, contents) {
    const { outputFiles, metafile } = await esbuild.build({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      logLevel: 'error',
      outfile: 'out.js',
      write: false,
      metafile: true,
    });
    const { inputs } = metafile.outputs['out.js'];
    return {
      code: outputFiles.map(({ text }) => text).join('\n'),
      modules: Object.keys(inputs).filter((id) => inputs[id].bytesInOutput),
    };
  },

  async vite(folder, source) {
    const { output } = await vite.build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      build: {
        write: false,
        rolldownOptions: { input: writeEntry(folder, source), output: { format: 'iife' } },
      },
    });
    return {
      code: output.map((file) => file.code ?? file.source).join('\n'),
      modules: keptBy(output),
    };
  },

  async rollup(folder, source) {
    const build = await rollup({
      input: writeEntry(folder, source),
      plugins: [nodeResolve({ browser: true })],
      logLevel: 'silent',
    });
    const { output } = await build.generate({ format: 'iife', inlineDynamicImports: true });
    return { code: output.map(({ code }) => code).join('\n'), modules: keptBy(output) };
  },
};
