import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { AppManifest } from '../../vite/routes/manifest.js';
import { bold, columns, dim } from '../terminal.js';

interface Size {
  raw: number;
  gzipped: number;
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** A table of what every page loads, and of what each route adds to that. */
export function sizeReport({ shared, routes }: AppManifest, clientFolder: string): string {
  const sizes = new Map<string, Size>();
  for (const file of new Set([...shared, ...routes.flatMap(({ files }) => files)])) {
    const content = readFileSync(join(clientFolder, file));
    sizes.set(file, { raw: content.length, gzipped: gzipSync(content).length });
  }
  const total = (files: string[], kind: keyof Size): string =>
    kilobytes([...new Set(files)].reduce((sum, file) => sum + sizes.get(file)![kind], 0));
  const figures = (files: string[]): string[] => [total(files, 'raw'), total(files, 'gzipped')];

  const [heading, ...rows] = columns(
    [
      ['Route', 'Rendering', 'Size', 'Gzipped', 'First load'],
      ...routes
        .toSorted((a, b) => (a.pattern < b.pattern ? -1 : 1))
        .map(({ pattern, rendering, files }) =>
          rendering === 'endpoint'
            ? [pattern, rendering]
            : [pattern, rendering, ...figures(files), total([...shared, ...files], 'gzipped')],
        ),
      ['Shared by all', '', ...figures(shared)],
    ],
    'right',
  );
  const note =
    '  First load is the gzipped scripts and styles of a route, the shared ones included.';
  return [bold(heading!), ...rows, '', dim(note)].join('\n');
}
