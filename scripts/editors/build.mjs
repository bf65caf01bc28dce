// Writes into dist what editors and type checkers learn from the manifest. Runs after tsc and cem.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { reactDeclarations } from '../react/declarations.mjs';
import { INDEX, reactModules } from '../react/modules.mjs';
import { sharedTypes, specifier } from './declarations.mjs';
import { eventTypes } from './event-types.mjs';
import { declarationsOf } from './exports.mjs';
import { qualifier } from './qualify.mjs';
import { reactTypes } from './react-types.mjs';
import { svelteTypes } from './svelte-types.mjs';
import { tagMap } from './tag-map.mjs';
import { readTags } from './tags.mjs';
import { cssData, htmlData } from './vscode-data.mjs';
import { vueTypes } from './vue-types.mjs';
import { webTypes } from './web-types.mjs';

const NOTICE = '// Generated from custom-elements.json.\n';

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
}

/** Adds to the declarations that tsc wrote for a module, in place of what an earlier run added. */
function append(module, text) {
  const path = declarationsOf(module);
  const [compiled] = readFileSync(path, 'utf8').split(NOTICE);
  write(path, compiled + NOTICE + text);
}

const tags = readTags();
const qualify = qualifier(tags);

/** Generates a declaration file, which the given entry points then export from. */
function declare(name, generate, entries) {
  const path = sharedTypes(name);
  write(declarationsOf(path), NOTICE + generate(tags, path, qualify));
  for (const entry of entries) append(entry, `export type * from '${specifier(entry, path)}';`);
}

for (const tag of tags) {
  const types = eventTypes(tag, qualify);
  if (types) append(tag.path, types);
}
declare('elements', tagMap, [
  'dist/lib/components/elements.js',
  'dist/lib/src/drop-in/tags.js',
  'dist/lib/src/drop-in/tagwright.js',
]);
declare('react', reactTypes, ['dist/lib/src/react/index.js']);
declare('svelte', svelteTypes, ['dist/lib/src/svelte/index.js']);
declare('vue', vueTypes, ['dist/lib/src/vue/index.js']);

for (const [path, text] of reactModules(tags)) write(path, text);
write(declarationsOf(INDEX), NOTICE + reactDeclarations(tags, qualify));

write('dist/vscode.html-custom-data.json', JSON.stringify(htmlData(tags)));
write('dist/vscode.css-custom-data.json', JSON.stringify(cssData(tags)));
write('dist/web-types.json', JSON.stringify(webTypes(tags)));
