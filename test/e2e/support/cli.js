import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout, temporaryFolder } from './packed.js';

/** The command of the Tagwright in `folder`. */
export const binIn = (folder) => join(folder, 'dist/lib/src/cli/bin.js');

/**
 * Starts `tagwright`. `ended` resolves to its exit code and output, and `printed(pattern)` to the
 * match, once the output has one.
 */
export function spawnCli(args, { cwd, env, bin = binIn(checkout), nodeFlags = [] } = {}) {
  const unset = { PORT: undefined, HOST: undefined, ORIGIN: undefined, NODE_ENV: undefined };
  const child = spawn(process.execPath, [...nodeFlags, bin, ...args], {
    cwd,
    env: { ...process.env, ...unset, FORCE_COLOR: undefined, NO_COLOR: '1', ...env },
  });
  const output = { stdout: '', stderr: '' };
  const all = () => output.stdout + output.stderr;
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
      child.emit('output');
    });
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));

  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(all()) && resolve(pattern.exec(all()));
      child.on('output', look);
      look();
      ended.then(() =>
        reject(new Error(`tagwright ${args[0]} ended before ${pattern}:\n${all()}`)),
      );
    });

  function stop(signal = 'SIGTERM') {
    child.kill(signal);
    return ended;
  }

  return { child, output, ended, printed, stop };
}

export const runCli = (args, options) => spawnCli(args, options).ended;

/** Runs `dev` or `start` on a free port until the test ends. Adds its `origin`. */
export async function serveCli(test, [command, ...flags], options) {
  const server = spawnCli([command, '--port', '0', ...flags], options);
  test.after(() => server.stop('SIGKILL'));
  const [, origin] = await server.printed(/(http:\/\/[\w.]+:\d+)\//);
  return { ...server, origin };
}

/** Writes `files`, a map from path to content, below `folder`. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder of `files` that is removed when the test ends. */
export function folderOf(test, files = {}) {
  const folder = realpathSync(temporaryFolder('cli'));
  test.after(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  writeFiles(folder, files);
  return folder;
}
