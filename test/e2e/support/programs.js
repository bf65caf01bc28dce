import { spawnSync } from 'node:child_process';

/** The options of a test that needs a program. Where that is missing, CI fails and others skip. */
export function needsProgram(name) {
  if (!spawnSync(name, ['--version']).error) return {};
  if (process.env.REQUIRE_ALL_PROGRAMS) throw new Error(`${name} is not installed.`);
  return { skip: `left out, since ${name} is not installed` };
}
