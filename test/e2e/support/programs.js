import { spawnSync } from 'node:child_process';

/** The options of a test whose program is missing. CI fails, and others skip. */
export function whenMissing(name) {
  if (process.env.REQUIRE_ALL_PROGRAMS) throw new Error(`${name} is not installed.`);
  return { skip: `left out, since ${name} is not installed` };
}

/** The options of a test that needs a program. */
export const needsProgram = (name) =>
  spawnSync(name, ['--version']).error ? whenMissing(name) : {};
