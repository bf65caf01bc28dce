import { html } from 'tagwright';
import { href } from 'tagwright/app';
import type { Post } from './posts.server.js';

// With a fixed language and time zone, the server and the browser write the same text.
const dates = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

export const dateLine = (date: string) =>
  html`<time datetime=${date}>${dates.format(new Date(date))}</time>`;

export const postList = (posts: Omit<Post, 'paragraphs'>[]) => html`
  <ul class="posts">
    ${posts.map(
      ({ slug, title, date, summary }) => html`
        <li>
          ${dateLine(date)}
          <h2><a href=${href('/posts/[slug]', { slug })}>${title}</a></h2>
          <p>${summary}</p>
        </li>
      `,
    )}
  </ul>
`;
