// Records the build as released, so that later changes are held to it. Run it after the tests pass.
import { readFileSync, writeFileSync } from 'node:fs';
import { currentSurface, typedEntries } from '../editors/surface.mjs';
import { readDeclarations, toSnapshot } from './declarations.mjs';

const harmlessHeading = readFileSync('released/harmless.txt', 'utf8').split('\n', 2);

writeFileSync('released/names.txt', `${currentSurface().join('\n')}\n`);
writeFileSync('released/types.txt', toSnapshot(readDeclarations(typedEntries())));
writeFileSync('released/harmless.txt', `${harmlessHeading.join('\n')}\n`);
