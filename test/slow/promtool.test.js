import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { needsProgram } from '../e2e/support/programs.js';
import { exercise } from '../node/live/measured-site.js';

test('the metrics pass promtool', needsProgram('promtool'), async (t) => {
  const { status, stdout, stderr } = spawnSync('promtool', ['check', 'metrics'], {
    input: await exercise(t),
  });
  assert.deepEqual([status, `${stdout}${stderr}`], [0, '']);
});
