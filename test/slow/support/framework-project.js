import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout, install, temporaryFolder } from '../../e2e/support/packed.js';

/** A project that has the packed package, and finds the checkout's frameworks one folder up. */
export function frameworkProject(name) {
  const outer = temporaryFolder(name);
  const folder = join(outer, 'project');
  mkdirSync(folder);
  symlinkSync(join(checkout, 'node_modules'), join(outer, 'node_modules'), 'junction');
  install(folder);
  return {
    folder,
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    },
    remove: () => rmSync(outer, { recursive: true, force: true }),
  };
}
