// How the drop-in is cut into files. Left to itself, Rollup makes one for each set of tags that
// share a module, and a small form fetches dozens that are too short to compress well.

/** Shared modules that pages tend to need together, by the name of their file. */
const groups = {
  basics: [
    'clicks',
    'cloning',
    'declarations',
    'dom',
    'icons',
    'keywords',
    'like-native',
    'modifiers',
    'theme',
  ],
  fields: [
    'box-styles',
    'choice',
    'mark-styles',
    'markup-fields',
    'notice-styles',
    'problems',
    'unannounced',
  ],
  text: ['constraints', 'free-text-field', 'native-settings', 'number-entry', 'text-field'],
  groups: ['group', 'group-controller', 'group-view', 'grouped-attributes'],
  lists: ['list-navigation', 'type-ahead'],
  popups: ['anchoring', 'dismissal', 'popup', 'top-layer'],
};

function isImportedByEntry(id, getModuleInfo) {
  const importers = new Set(getModuleInfo(id).importers);
  for (const importer of importers) {
    if (getModuleInfo(importer).isEntry) return true;
    for (const next of getModuleInfo(importer).importers) importers.add(next);
  }
  return false;
}

/** The chunk for a module, or nothing to leave the choice to Rollup. */
export function chunkOf(id, { getModuleInfo }) {
  // Left in tagwright.js, the core would be imported from there by the tags, which would load a
  // second copy of it for a page that asked for `tagwright.js?prefix=acme`.
  if (isImportedByEntry(id, getModuleInfo)) return 'core';
  const name = id.match(/[\\/](?:shared|form-associated)[\\/]([\w-]+)\.ts$/)?.[1];
  return Object.keys(groups).find((group) => groups[group].includes(name));
}
