import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

test('test/types compiles against the built types', () => {
  const tsc = ['node_modules/typescript/bin/tsc', '--project', 'test/types'];
  const { stdout, status } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  assert.deepEqual([stdout, status], ['', 0]);
});
