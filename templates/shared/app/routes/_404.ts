import { html } from 'tagwright';
import { href, type ErrorProps } from 'tagwright/app';

export const head = { title: 'Not found' };

export default ({ url }: ErrorProps) => html`
  <h1>Not found</h1>
  <p class="lead">There is nothing at ${url.pathname}.</p>
  <a href=${href('/')}>Go to the first page</a>
`;
