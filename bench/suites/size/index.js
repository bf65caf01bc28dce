import { fileURLToPath } from 'node:url';
import { measure, sets } from '../../../scripts/sizes.mjs';
import { kilobytes, reachTable } from '../../runner/print.js';

const benchFolder = fileURLToPath(new URL('../..', import.meta.url));

const importAll = (names, toPath) =>
  names
    .split(' ')
    .map((name) => `import '${toPath(name)}';`)
    .join('\n');

/** For each of our sets, the modules of each peer that come nearest. */
const peers = {
  'sign-up': {
    Lion: importAll(
      'form input textarea select-rich option checkbox checkbox-group radio radio-group button',
      (name) => `@lion/ui/define/lion-${name}.js`,
    ),
    'Web Awesome': importAll(
      'input textarea select option checkbox radio radio-group button',
      (name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`,
    ),
  },
  // Material Web has no form model.
  'sign-up without x-form': {
    'Material Web': importAll(
      'textfield/outlined-text-field select/outlined-select select/select-option checkbox/checkbox radio/radio button/filled-button',
      (name) => `@material/web/${name}.js`,
    ),
  },
  element: {
    'Lit, with repeat and no signals': `
      export { LitElement, html, css } from 'lit';
      export { repeat } from 'lit/directives/repeat.js';`,
  },
  createForm: {
    'Final Form': `export { createForm } from 'final-form';`,
    'TanStack Form': `export { FormApi, FieldApi } from '@tanstack/form-core';`,
    'react-hook-form': `export { createFormControl } from 'react-hook-form';`,
  },
};

export async function run(_browser, { source }) {
  if (source) {
    console.error('Sizes are those of the build, so --source leaves them out.');
    return [];
  }
  const rows = [];
  const goals = [];
  for (const [set, ours] of Object.entries(sets)) {
    const { size } = await measure(ours.source);
    goals.push([set, size, ours.reach, kilobytes]);
    rows.push([`${set}: Tagwright`, kilobytes(size)]);
    for (const [peer, entry] of Object.entries(peers[set] ?? {})) {
      rows.push([`${set}: ${peer}`, kilobytes((await measure(entry, benchFolder)).size)]);
    }
  }
  return [
    { title: 'Size, minified and gzipped', head: ['Set', 'Size'], rows },
    reachTable('Size', goals),
  ];
}
