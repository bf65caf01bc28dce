import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fromRoot } from './pages.js';

/** A temporary project that has the built package, and this checkout's tools, installed. */
export function createProject() {
  const outer = realpathSync(mkdtempSync(join(tmpdir(), 'tagwright-docs-')));
  const folder = join(outer, 'project');
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };

  write('package.json', '{ "type": "module" }');
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(fromRoot(''), join(folder, 'node_modules/tagwright'), 'junction');
  symlinkSync(fromRoot('node_modules'), join(outer, 'node_modules'), 'junction');
  return { folder, write, remove: () => rmSync(outer, { recursive: true, force: true }) };
}
