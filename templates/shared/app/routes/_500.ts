import { html } from 'tagwright';
import { href, type ErrorProps } from 'tagwright/app';

export const head = { title: 'Something went wrong' };

export default ({ status, message }: ErrorProps) => html`
  <h1>Something went wrong</h1>
  <p class="lead">${status}: ${message}</p>
  <a href=${href('/')}>Go to the first page</a>
`;
