import { render } from '@lit-labs/ssr/lib/render.js';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html, patch, trustedHTML } from 'tagwright';
import { pagePairs } from '../browser/patcher/patch-trees.js';
import { bundle, loadPlanner } from './tree-source.js';

const { plan, jsDiffer, createWasmDiffer } = await loadPlanner();
const settings = { seed: 7, numRuns: 500 };

describe('the tree differ in Node', () => {
  it('makes the same plans in WebAssembly and in JavaScript', () => {
    const wasmDiffer = createWasmDiffer();
    const property = fc.property(pagePairs, (pages) =>
      assert.deepEqual(plan(...pages, wasmDiffer), plan(...pages, jsDiffer)),
    );
    fc.assert(property, settings);
  });

  it('makes the same plans when every hash collides', async () => {
    const colliding = await loadPlanner((code) => {
      assert.match(code, /Math\.imul/);
      return code.replace('Math.imul', '(() => 0)');
    });
    const property = fc.property(pagePairs, (pages) =>
      assert.deepEqual(colliding.plan(...pages, colliding.jsDiffer), plan(...pages)),
    );
    fc.assert(property, settings);
  });

  it('speaks only of the way to what has changed', () => {
    const page = (word) => `<ul>${'<li><b>a</b></li>'.repeat(20_000)}<li>${word}</li></ul>`;
    const { operations, values, insertions } = plan(page('b'), page('c'));
    assert.deepEqual([operations.length / 3, values, insertions], [4, ['c'], []]);
    assert.deepEqual(plan(page('b'), page('b')).operations, []);
  });

  it('refuses excessive depth', () => {
    assert.throws(() => plan('', '<span>'.repeat(3000)), /at most 256 levels/);
  });
});

describe('trustedHTML on a server', () => {
  const markupOf = (value) => collectResultSync(render(value)).replace(/<!--.*?-->/g, '');

  it('is rendered as it is, alone or between tags', () => {
    assert.equal(markupOf(trustedHTML('<b>a</b>')), '<b>a</b>');
    assert.equal(markupOf(html`<p>${trustedHTML('<b>a</b>')}</p>`), '<p><b>a</b></p>');
  });

  it('is refused in an attribute', () => {
    assert.throws(() => markupOf(html`<p id=${trustedHTML('a')}></p>`), /not in an attribute/);
  });

  it('cannot be patched into anything', () => {
    assert.throws(() => patch({}, trustedHTML('a')), /needs an element or a shadow root/);
  });
});

describe('a bundle', () => {
  const signs = /WebAssembly\.Instance|isEqualNode|createPolicy\(POLICY|unsafeHTML|new Int32Array/g;
  const signsIn = async (names) =>
    new Set((await bundle(`export { ${names} } from 'tagwright';`)).match(signs)).size;

  it('has the differ only if it is imported', async () => {
    assert.equal(await signsIn('XElement, html, css, signal'), 0);
    assert.equal(await signsIn('patch'), 5);
  });

  it('of the interpreter has no differ', async () => {
    const code = await bundle("export * from './interpreter.js'; export * from './build.js';");
    assert.doesNotMatch(code, /WebAssembly|Int32Array|lit-html"/);
  });
});
