import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { readTags } from '../../scripts/editors/tags.mjs';
import { checkout, node } from '../e2e/support/packed.js';
import { frameworkProject } from './support/framework-project.js';

/** Markup, and what svelte-check must say of it. */
const faults = [
  ['<x-input lable="Name"></x-input>', /lable/],
  ['<x-input required="very"></x-input>', /not assignable to type 'boolean/],
  // Svelte assigns the text to the property, where it counts as true.
  ['<x-input spellcheck="false"></x-input>', /not assignable to type 'boolean/],
  ['<x-input rows={[]}></x-input>', /rows/],
  ['<x-input validity={null}></x-input>', /validity/],
  ['<x-button variant="loud"></x-button>', /loud/],
  ['<x-form validate-on="never"></x-form>', /never/],
  ['<x-form timeout="soon"></x-form>', /soon/],
  ['<x-form model={{ name: 1 }}></x-form>', /name/],
  ['<x-number typedValue="3"></x-number>', /'string' is not assignable/],
  ['<x-form onx-sumbit={() => {}}></x-form>', /onx-sumbit/],
  ['<x-form onx-submit={({ detail }) => detail.valeus}></x-form>', /valeus/],
  ['<x-form on:x-submit={({ detail }) => detail.valeus}></x-form>', /valeus/],
  ['<div onx-submit={({ detail }) => detail.valeus}></div>', /valeus/],
  ['<x-table onx-sort={(event: CustomEvent<string>) => event}></x-table>', /TableSortDetail/],
  ['<x-input onx-sort={() => {}}></x-input>', /onx-sort/],
  ['<x-input oninput={(event) => event.currentTarget.checked}></x-input>', /checked/],
  ['<x-number oninput={(event) => event.currentTarget.typedValue?.trim()}></x-number>', /trim/],
  ['<x-input bind:this={div}></x-input>', /XInput.*HTMLDivElement/],
  ['<acme-button variant="loud"></acme-button>', /loud/],
];

const config = {
  compilerOptions: {
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: ['tagwright/svelte'],
    strict: true,
    exactOptionalPropertyTypes: true,
    verbatimModuleSyntax: true,
    noEmit: true,
  },
};

const prefixes = `import type { TagwrightSvelteElements } from 'tagwright/svelte';
declare module 'svelte/elements' {
  interface SvelteHTMLElements extends TagwrightSvelteElements<'acme'> {}
}`;

const component = (markup) => `<script lang="ts">let div: HTMLDivElement;</script>${markup}`;

describe('svelte-check, with the packed package', () => {
  let project, errors;

  before(() => {
    project = frameworkProject('svelte-check');
    cpSync(join(checkout, 'test/types/svelte'), join(project.folder, 'right'), { recursive: true });
    const everyTag = readTags().flatMap(({ tagName }) =>
      [tagName, tagName.replace('x', 'acme')].map((tag) => `<${tag} id="a" class="b"></${tag}>`),
    );
    project.write('right/EveryTag.svelte', component(everyTag.join('\n')));
    project.write('right/prefixes.d.ts', prefixes);
    faults.forEach(([markup], at) => project.write(`fault-${at}.svelte`, component(markup)));
    project.write('tsconfig.json', JSON.stringify(config));

    const program = join(checkout, 'node_modules/svelte-check/bin/svelte-check');
    const { stdout, stderr } = node(project.folder, program, '--output', 'machine-verbose');
    assert.match(stdout, /COMPLETED/, stderr);
    errors = [...stdout.matchAll(/^\d+ (\{.*)/gm)]
      .map(([, json]) => JSON.parse(json))
      .filter(({ type }) => type === 'ERROR');
  });
  after(() => project?.remove());

  it('passes right code, every tag and another prefix', () => {
    const unexpected = errors.filter(({ filename }) => !filename.startsWith('fault-'));
    assert.deepEqual(
      unexpected.map(({ filename, start, message }) => `${filename}:${start.line + 1} ${message}`),
      [],
    );
  });

  faults.forEach(([markup, expected], at) => {
    it(`fails ${markup}`, () => {
      const found = errors.filter(({ filename }) => filename === `fault-${at}.svelte`);
      assert.match(found.map(({ message }) => message).join('\n'), expected);
    });
  });
});
