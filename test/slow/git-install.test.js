import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { describeInstall } from '../e2e/support/install-suite.js';
import { checkout, temporaryFolder } from '../e2e/support/packed.js';

const folder = temporaryFolder('git');
after(() => rmSync(folder, { recursive: true, force: true }));

/** A bare repository of the working tree, which need not be a clone itself. Returns its URL. */
function bareRepository() {
  const tree = join(folder, 'tree');
  cpSync(checkout, tree, {
    recursive: true,
    filter: (path) => !['.git', 'node_modules', 'dist'].includes(basename(path)),
  });
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd: tree,
      stdio: 'pipe',
    });
  git('init');
  git('add', '--all');
  git('commit', '--message', 'The tree');
  git('clone', '--bare', '.', '../tagwright.git');
  return `git+${pathToFileURL(join(folder, 'tagwright.git'))}`;
}

describeInstall('a git URL', bareRepository);
