// An asset pipeline renames the entries, and rewrites no import. So a chunk has to keep its name,
// and must not import an entry, which may also have been loaded with a query such as `?v=`.

/** Propshaft and Sprockets 4 leave a name alone if it has a hyphen, a digest and `.digested`. */
export const chunkNames = {
  chunkFileNames: 'chunks/c-[hash:8].digested.js',
  hashCharacters: 'hex',
};

/** A Rollup plugin. */
export const noImportOfEntries = {
  name: 'no-import-of-entries',
  generateBundle(_options, bundle) {
    for (const { fileName, imports = [], dynamicImports = [] } of Object.values(bundle)) {
      const entry = [...imports, ...dynamicImports].find((file) => !file.startsWith('chunks/'));
      if (entry)
        this.error(`${fileName} imports ${entry}. Give what they share a file in tiers.mjs.`);
    }
  },
};
