// Writes the CHUNK_TABLE of src/drop-in/chunks.ts, by which the loader asks for all that a page's
// tags need in one round.
import { resolve } from 'node:path';
import { components } from '../entry-points.mjs';

const tagModules = Object.fromEntries(
  components.map((name) => [name, `components/${name}/${name}.ts`]),
);
const nativesModule = 'src/hydrate/natives.ts';

/** `urlsOf` gives the URL of a module's file, and then of all the files that it imports. */
function tableOf(urlsOf) {
  const urls = [];
  const indexOf = (url) => (urls.includes(url) ? urls.indexOf(url) : urls.push(url) - 1);
  const indexesOf = (module) => {
    const [own, ...imported] = urlsOf(module).map(indexOf);
    // In one order for every tag, which compresses better.
    return [own, ...imported.sort((a, b) => a - b)];
  };
  const tags = Object.entries(tagModules).map(([name, module]) => [name, indexesOf(module)]);
  const natives = indexesOf(nativesModule);
  // A retry names only a module's own file, so the files that are only imported need no URL.
  const owns = new Set([...tags.map(([, [own]]) => own), natives[0]]);
  const files = urls.map((url, at) => `["${owns.has(at) ? url : ''}",()=>import("${url}")]`);
  return `({files:[${files}],tags:${JSON.stringify(Object.fromEntries(tags))},natives:[${natives}]})`;
}

/** For the loader's source, which the browser tests are served as it is. */
export const sourceTable = tableOf((module) => [`/${module}`]);

function builtTable(chunks) {
  return tableOf((module) => {
    const own = Object.values(chunks).find((chunk) => chunk.facadeModuleId === resolve(module));
    const files = new Set([own.fileName]);
    for (const file of files) for (const next of chunks[file].imports) files.add(next);
    return [...files].map((file) => `./${file}`);
  });
}

const fillIn = (code, table) =>
  code.includes('CHUNK_TABLE') ? { code: code.replace('CHUNK_TABLE', table()), map: null } : null;

/** Rollup plugins: one for the build that makes the chunks, and one for a later build that uses them. */
export function chunkTable() {
  let bundle;
  return {
    withChunks: {
      name: 'chunk-table',
      buildStart() {
        for (const id of [...Object.values(tagModules), nativesModule])
          this.emitFile({ type: 'chunk', id, preserveSignature: 'allow-extension' });
      },
      renderChunk: (code, _chunk, _options, { chunks }) => fillIn(code, () => builtTable(chunks)),
      generateBundle: (_options, output) => void (bundle = output),
    },
    afterChunks: {
      name: 'chunk-table',
      renderChunk: (code) => fillIn(code, () => builtTable(bundle)),
    },
  };
}
