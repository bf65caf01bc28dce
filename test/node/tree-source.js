// The package does not export the differ's parts, so tests bundle them from the source.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { parseFragment } from 'parse5';

const resolveDir = fileURLToPath(new URL('../../src/patcher/tree', import.meta.url));

export async function bundle(contents, options) {
  const settings = { stdin: { contents, resolveDir }, bundle: true, format: 'esm', write: false };
  return (await build({ ...settings, ...options })).outputFiles[0].text;
}

/** What a server needs. `edit` may change the code first. */
export async function loadPlanner(edit = (code) => code) {
  const modules = ['description', 'differ', 'parsed-tree', 'plan-patch'];
  const code = await bundle(modules.map((name) => `export * from './${name}.js';`).join(''));
  const parts = await import(`data:text/javascript,${encodeURIComponent(edit(code))}`);
  const { parsedTree: tree, planPatch, portable } = parts;
  const [context] = parseFragment('<div></div>').childNodes;

  function plan(previous, next, differ) {
    const [oldChildren, newChildren] = [previous, next].map((markup) =>
      tree.children(parseFragment(context, markup)),
    );
    return portable(tree, planPatch({ tree, oldChildren, newChildren }, differ));
  }
  return { ...parts, plan };
}
