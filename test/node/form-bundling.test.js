import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { validators } from 'tagwright/form';

/** Bundles one export, and gives the code with the names of the modules that are left in it. */
async function bundle(name) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export { ${name} as default } from 'tagwright/form';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const modules = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => basename(path, '.js'));
  return { code: outputFiles[0].text, modules };
}

const load = async (code) =>
  (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;

describe('a bundle', () => {
  it('of any one validator has no form in it', async () => {
    for (const name of Object.keys(validators)) {
      const { modules } = await bundle(name);
      assert.ok(modules.includes('validator'), name);
      assert.ok(!modules.includes('field-node') && !modules.includes('de'), name);
      // These two take rule strings.
      assert.equal(modules.includes('rule-strings'), name === 'when' || name === 'combine', name);
    }
  });

  it('of email works, and has no other rule', async () => {
    const { code, modules } = await bundle('email');
    assert.match((await load(code))()('nobody'), /email address/);
    assert.ok(!modules.includes('text') && !code.includes('canParse'));
  });

  it('of createForm reads rule strings, and has neither parse nor the rules that take functions', async () => {
    const { code, modules } = await bundle('createForm');
    const form = (await load(code))({ name: 'A' }, { validators: { name: 'minLength=2' } });
    assert.deepEqual(form.errors, { name: 'Use at least 2 characters.' });
    for (const name of ['parse', 'async', 'custom', 'combinators', 'de'])
      assert.ok(!modules.includes(name), name);
  });
});
