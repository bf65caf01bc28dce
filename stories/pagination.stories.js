import { html } from 'lit';
import 'tagwright/components/pagination';
import { attributes } from './support/attributes.js';

export default { title: 'Tags/x-pagination', component: 'x-pagination' };

const render = (args) => html`<x-pagination ${attributes(args)}></x-pagination>`;

/** There are always seven cells, so "Next" stays under the pointer. */
export const Buttons = { args: { page: 8, pages: 24 }, render };

/** The number of pages can follow from the number of entries. */
export const FromATotal = { args: { total: 87, 'page-size': 20 }, render };

/** With `href` the pages are real links. This story plays the router's part. */
export const Links = {
  args: { page: 2, pages: 120, href: '?page={page}' },
  render: (args) => html`<x-pagination ${attributes(args)} @click=${route}></x-pagination>`,
};

function route(event) {
  const link = event.composedPath().find((node) => node.search);
  event.preventDefault();
  if (link) event.currentTarget.page = new URLSearchParams(link.search).get('page');
}
