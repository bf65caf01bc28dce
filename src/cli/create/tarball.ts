import { gzipSync } from 'node:zlib';

const blockSize = 512;
/** The date that npm gives every file, so that the same files make the same archive. */
const modified = Date.UTC(1985, 9, 26, 8, 15) / 1000;

const octal = (number: number, digits: number): string => number.toString(8).padStart(digits, '0');

/** A ustar header, which has 100 bytes for a file's name and 155 for its folder. */
function headerOf(path: string, size: number): Buffer {
  const slash = path.lastIndexOf('/');
  const [folder, name] =
    Buffer.byteLength(path) > 100 ? [path.slice(0, slash), path.slice(slash + 1)] : ['', path];
  if (Buffer.byteLength(name) > 100 || Buffer.byteLength(folder) > 155) {
    throw new Error(`The path "${path}" is too long for a tarball.`);
  }

  const header = Buffer.alloc(blockSize);
  header.write(name, 0);
  header.write(octal(0o644, 7), 100);
  header.write(octal(0, 7), 108); // The owner.
  header.write(octal(0, 7), 116); // The group.
  header.write(octal(size, 11), 124);
  header.write(octal(modified, 11), 136);
  header.write(' '.repeat(8), 148); // The checksum counts itself as spaces.
  header.write('0', 156); // An ordinary file.
  header.write('ustar\x0000', 257);
  header.write(folder, 345);
  const checksum = header.reduce((sum, byte) => sum + byte, 0);
  header.write(`${octal(checksum, 6)}\0`, 148);
  return header;
}

/**
 * Packs files as npm does. `npm pack` itself will not do: npm 10 runs a package's `prepare` script
 * even with `--ignore-scripts`, and an installed Tagwright has no source to build.
 */
export function tarball(files: Map<string, Buffer>): Buffer {
  const blocks = [...files].flatMap(([path, content]) => [
    headerOf(`package/${path}`, content.length),
    content,
    Buffer.alloc((blockSize - (content.length % blockSize)) % blockSize),
  ]);
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * blockSize)]));
}
