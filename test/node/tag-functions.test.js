import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { renderToString } from 'tagwright/server';
import * as tags from 'tagwright/tags';

async function bundle(names) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from 'tagwright/tags';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

it('a bundle holds only the tag functions that it uses, and the builder only if used', async () => {
  const [few, more] = [await bundle('div'), await bundle('blockquote, polyline, build')];
  for (const text of ['"blockquote"', '"polyline"', 'takes a tag function']) {
    assert.ok(more.includes(text), text);
    assert.ok(!few.includes(text), text);
  }
});

it('every tag function renders on a server', async () => {
  const names = Object.keys(tags).filter((name) => !['build', 'tag', 'svgTag'].includes(name));
  for (const name of names)
    assert.match(await renderToString(tags[name]({ id: 'it' })), RegExp(`<${name} id="it">`, 'i'));
});
