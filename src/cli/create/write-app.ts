import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf } from '../errors.js';
import { namesIn, shown } from '../paths.js';

/** What a folder may hold and still be empty to its owner. */
const unseen = ['.git', '.DS_Store', 'Thumbs.db'];

export function requireEmpty(folder: string): void {
  if (namesIn(folder).every((name) => unseen.includes(name))) return;
  throw new Error(`The folder "${shown(folder)}" is not empty. Choose another name.`);
}

/** Writes all of the files or none, and replaces nothing. */
export function writeApp(folder: string, files: Map<string, string | Buffer>): void {
  requireEmpty(folder);
  const made: string[] = [];
  try {
    for (const [path, content] of files) {
      const file = join(folder, path);
      const newFolder = mkdirSync(dirname(file), { recursive: true });
      if (newFolder) made.push(newFolder);
      // Made before it is filled, so that a full disk leaves no part of it.
      writeFileSync(file, '', { flag: 'wx' });
      made.push(file);
      writeFileSync(file, content);
    }
  } catch (cause) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw new Error(`The app could not be written: ${messageOf(cause)}`, { cause });
  }
}
