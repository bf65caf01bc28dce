import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { compare, currentSurface, parseListing } from '../../scripts/editors/surface.mjs';

const command = 'scripts/editors/update-surface.mjs';
const current = currentSurface();

describe('public-surface.txt', () => {
  const { added, removed } = compare(
    parseListing(readFileSync('public-surface.txt', 'utf8')),
    current,
  );

  it('lists nothing that has left the product', () => {
    assert.ok(
      !removed.length,
      `Users rely on these, which are gone:\n${removed.join('\n')}\n` +
        `Put them back. For a breaking release, run "node ${command} --allow-removal".`,
    );
  });

  it('is up to date', () => {
    assert.ok(
      !added.length,
      `These are new:\n${added.join('\n')}\nIf they are meant to be public, run "node ${command}".`,
    );
  });
});

describe('the public surface', () => {
  it('has every kind of name', () => {
    const samples = [
      'tagwright/custom-elements.json entry',
      'tagwright/dist/tagwright.js export toast',
      'tagwright/form export defineForm',
      'tagwright/components/table type TableColumn',
      'x-button attribute variant=ghost',
      'x-form attribute validate-on',
      'x-form property definition',
      'x-form getter values',
      'x-form method reset',
      'x-form event x-submit',
      'x-form slot (default)',
      'x-form part error',
      'x-form state submitting',
      'x-form css-property --x-form-width',
    ];
    assert.deepEqual(compare(samples, current).removed, []);
  });

  it('loses a property that becomes read-only, and not a getter that gains a setter', () => {
    const [getter, property] = ['x-a getter b', 'x-a property b'];
    assert.deepEqual(compare([property], [getter]).removed, [property]);
    assert.deepEqual(compare([getter], [property]), { removed: [], added: [property] });
  });
});

describe('updating the listing', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tagwright-surface-'));
  const path = join(folder, 'listing.txt');
  after(() => rmSync(folder, { recursive: true }));

  function update(lines, ...flags) {
    writeFileSync(path, lines.join('\n'));
    const result = spawnSync(process.execPath, [command, ...flags, path], { encoding: 'utf8' });
    return { ...result, listed: parseListing(readFileSync(path, 'utf8')) };
  }

  it('adds what is new', () => {
    const { status, listed } = update(current.slice(5));
    assert.deepEqual([status, listed], [0, current]);
  });

  it('refuses to remove, and names what is gone', () => {
    const { status, stderr, listed } = update(['x-input part gone']);
    assert.deepEqual([status, listed], [1, ['x-input part gone']]);
    assert.match(stderr, /x-input part gone[^]*--allow-removal/);
  });

  it('removes when it is told to', () => {
    const { status, listed } = update(['x-input part gone'], '--allow-removal');
    assert.deepEqual([status, listed], [0, current]);
  });
});
