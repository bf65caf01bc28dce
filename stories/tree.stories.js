import { html } from 'lit';
import 'tagwright/components/tree';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-tree', component: 'x-tree' };

/** Typing jumps to an item, and `*` opens all of its level. */
export const Files = {
  args: { label: 'Files', value: 'src/forms/checkout.ts' },
  render: (args) => html`
    <x-tree ${attributes(args)}>
      <x-tree-item label="docs"><x-tree-item label="guide.md"></x-tree-item></x-tree-item>
      <x-tree-item label="src" open>
        <x-tree-item label="forms" open>
          <x-tree-item label="checkout.ts"></x-tree-item>
          <x-tree-item label="sign-up.ts"></x-tree-item>
        </x-tree-item>
        <x-tree-item label="index.ts"></x-tree-item>
      </x-tree-item>
      <x-tree-item label="package-lock.json" disabled></x-tree-item>
      <x-tree-item label="package.json"></x-tree-item>
    </x-tree>
  `,
};

/** Space toggles an item, Shift extends the selection, and Ctrl+A takes all. */
export const Multiple = {
  args: { label: 'Teams to notify', selection: 'multiple', values: '["web", "research"]' },
  render: (args) => html`
    <x-tree ${attributes(args)}>
      <x-tree-item value="engineering" label="Engineering" open>
        <x-tree-item value="platform" label="Platform"></x-tree-item>
        <x-tree-item value="web" label="Web"></x-tree-item>
      </x-tree-item>
      <x-tree-item value="design" label="Design" open>
        <x-tree-item value="brand" label="Brand"></x-tree-item>
        <x-tree-item value="research" label="Research"></x-tree-item>
      </x-tree-item>
      <x-tree-item value="support" label="Support"></x-tree-item>
    </x-tree>
  `,
};

const count = (length) => Array.from({ length }, (_, index) => index + 1);

/** It has 3,050 items. Those in a closed branch are not rendered. */
export const Large = {
  args: { label: 'Warehouse', selection: 'none' },
  render: (args) => html`
    <x-tree ${attributes(args)} style="max-block-size: 18em; overflow: auto">
      ${count(50).map(
        (aisle) =>
          html`<x-tree-item label="Aisle ${aisle}">
            ${count(60).map((shelf) => html`<x-tree-item label="Shelf ${shelf}"></x-tree-item>`)}
          </x-tree-item>`,
      )}
    </x-tree>
  `,
};
