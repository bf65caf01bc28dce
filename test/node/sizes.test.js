import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { measure, measureAll, recordFile, sets } from '../../scripts/sizes.mjs';

/** The zlib in Node's own builds and the one in a system's compress a little differently. */
const zlibSpread = 1.005;

const recorded = JSON.parse(readFileSync(recordFile, 'utf8'));
const results = await measureAll();

describe('the gzipped size', () => {
  it('is on record for all that is measured', () => {
    assert.deepEqual(Object.keys(recorded), Object.keys(results));
  });

  for (const [name, { size, reach }] of Object.entries(results)) {
    it(`of ${name} has not grown`, () => {
      assert.ok(
        size <= recorded[name] * zlibSpread,
        `It grew from ${recorded[name]} to ${size} bytes. If it must: npm run size -- --update`,
      );
    });

    if (reach && recorded[name] <= reach) {
      it(`of ${name} is within ${reach} bytes`, () => {
        assert.ok(size <= reach, `It is ${size} bytes.`);
      });
    }
  }
});

describe('the tree differ', () => {
  const partsIn = ({ modules }) => modules.filter((id) => /patcher\/tree\/|tree-differ/.test(id));

  it('is in a bundle that imports patch', async () => {
    assert.notDeepEqual(partsIn(await measure(`export { patch } from 'tagwright';`)), []);
  });

  it('is in no other', async () => {
    for (const name of Object.keys(sets)) assert.deepEqual(partsIn(results[name]), [], name);
    const everyTag = await measure(`export * from 'tagwright/elements';`);
    assert.deepEqual(partsIn(everyTag), []);
  });
});
