import { html } from 'lit';
import 'tagwright/components/tree';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-tree-item', component: 'x-tree-item' };

const icon = (path) =>
  html`<svg
    slot="icon"
    viewBox="0 0 16 16"
    width="16"
    height="16"
    fill="none"
    stroke="currentColor"
    stroke-width="1.25"
    stroke-linejoin="round"
  >
    <path d=${path} />
  </svg>`;
const folder = icon('M2 3.5h4l1.5 2H14v7H2z');
const file = icon('M9 2H3.5v12h9V5.5L9 2v3.5h3.5');

/** The `icon` slot goes before the text, and the `label` slot takes markup. */
export const WithIcons = {
  args: { label: 'Reports', open: true, disabled: false },
  render: (args) => html`
    <x-tree label="Documents">
      <x-tree-item ${attributes(args)}>
        ${folder}
        <x-tree-item label="First quarter">${file}</x-tree-item>
        <x-tree-item
          >${file}<span slot="label">Second quarter <em>(draft)</em></span></x-tree-item
        >
      </x-tree-item>
      <x-tree-item label="Handbook">${file}</x-tree-item>
    </x-tree>
  `,
};

const cities = { Japan: ['Kyoto', 'Osaka', 'Tokyo'], Kenya: ['Mombasa', 'Nairobi'] };

function load({ target }) {
  const items = cities[target.label].map((label) =>
    Object.assign(document.createElement('x-tree-item'), { label }),
  );
  setTimeout(() => target.append(...items), 1200);
}

/** A `lazy` item fires `x-load` when it is opened, and is busy until it gets children. */
export const Lazy = {
  args: { lazy: true, open: true },
  render: (args) => html`
    <x-tree label="Offices" @x-load=${load}>
      <x-tree-item label="Japan" ${attributes(args)}></x-tree-item>
      <x-tree-item label="Kenya" lazy></x-tree-item>
    </x-tree>
  `,
};
