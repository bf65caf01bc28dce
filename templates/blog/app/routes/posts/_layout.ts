import { html } from 'tagwright';
import { href, type LayoutProps } from 'tagwright/app';

export default ({ children }: LayoutProps<'/posts'>) => html`
  <article class="post">${children}</article>
  <a href=${href('/')}>Back to all notes</a>
`;
