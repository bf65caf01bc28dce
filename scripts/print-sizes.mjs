// `npm run size` prints the sizes of the built package. With `--update` it records them too.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { measureAll, recordFile } from './sizes.mjs';

const { values: options } = parseArgs({ options: { update: { type: 'boolean' } } });
const recorded = JSON.parse(readFileSync(recordFile, 'utf8'));
const results = Object.entries(await measureAll());

const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;
const signed = new Intl.NumberFormat('en', { signDisplay: 'exceptZero' });

console.log('Minified and gzipped. A bundle is what Vite builds by default.\n');
for (const [name, { size, reach, files, onDemand = [] }] of results) {
  const notes = [
    reach ? `reach ${kB(reach)}` : `${files} files`,
    name in recorded ? `${signed.format(size - recorded[name])} bytes on record` : 'not on record',
  ];
  console.log(`${name.padEnd(30)}${kB(size).padStart(9)}   ${notes.join(', ')}`);
  for (const chunk of onDemand) {
    console.log(`${`  on demand: ${chunk.name}`.padEnd(30)}${kB(chunk.size).padStart(9)}`);
  }
}

if (options.update) {
  const sizes = Object.fromEntries(results.map(([name, { size }]) => [name, size]));
  writeFileSync(recordFile, `${JSON.stringify(sizes, null, 2)}\n`);
  console.log('\nRecorded in sizes.json.');
}
