import { html } from 'tagwright';
import { href, type LayoutProps } from 'tagwright/app';
import '../elements/app-footer.js';
import { posts, yearOf } from '../posts.server.js';

export const load = () => ({ years: [...new Set(posts.map(yearOf))] });

// Every page has this, beside what its own `head` adds.
export const head = { meta: [{ property: 'og:site_name', content: '{{name}}' }] };

export default ({ data, url, children }: LayoutProps<'/', typeof load>) => {
  const link = (path: string, label: unknown) =>
    html`<a href=${path} aria-current=${path === url.pathname ? 'page' : 'false'}>${label}</a>`;

  return html`
    <header class="masthead">
      <a class="brand" href=${href('/')}>{{name}}</a>
      <nav class="pills" aria-label="Archive">
        ${link(href('/'), 'All')}
        ${data.years.map((year) => link(href('/archive/[year:int]', { year }), year))}
      </nav>
    </header>
    <main>${children}</main>
    <app-footer></app-footer>
  `;
};
