import { html } from 'tagwright';
import type { PageProps } from 'tagwright/app';
import { postList } from '../post-list.js';
import { posts, previewOf } from '../posts.server.js';

// A loader runs on the server. Neither it nor what only it imports is sent to the browser.
export const load = () => ({ posts: posts.map(previewOf) });

const description = 'Short posts on how this site is made.';

export const head = { title: 'Notes', meta: [{ name: 'description', content: description }] };

export default ({ data }: PageProps<'/', typeof load>) => html`
  <h1>Notes</h1>
  <p class="lead">${description}</p>
  ${postList(data.posts)}
`;
