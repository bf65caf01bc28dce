import { html } from 'lit';
import 'tagwright/components/breadcrumb';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-breadcrumb', component: 'x-breadcrumb' };

const stayHere = (event) => event.preventDefault();

/** The children are plain links, and the last is the current page. */
export const Links = {
  args: { label: '' },
  render: (args) => html`
    <x-breadcrumb ${attributes(args)} @click=${stayHere}>
      <a href="/">Home</a>
      <a href="/projects">Projects</a>
      <a href="/projects/storefront">Storefront</a>
    </x-breadcrumb>
  `,
};

/** A long trail wraps. The current page need not be a link. */
export const Long = {
  args: { label: 'You are here' },
  render: (args) => html`
    <x-breadcrumb ${attributes(args)} @click=${stayHere}>
      <a href="/">Shop</a>
      <a href="/outdoors">Outdoors</a>
      <a href="/outdoors/camping">Camping and hiking</a>
      <a href="/outdoors/camping/tents">Tents</a>
      <span>Lightweight tent for two</span>
    </x-breadcrumb>
  `,
};
