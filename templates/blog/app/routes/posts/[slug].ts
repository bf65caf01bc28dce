import { html } from 'tagwright';
import { notFound, type Head, type LoadContext, type PageProps } from 'tagwright/app';
import { dateLine } from '../../post-list.js';
import { posts } from '../../posts.server.js';

export const load = ({ params }: LoadContext<'/posts/[slug]'>) =>
  posts.find(({ slug }) => slug === params.slug) ?? notFound();

type Props = PageProps<'/posts/[slug]', typeof load>;

export const head = ({ data: post }: Props): Head => ({
  title: post.title,
  meta: [
    { name: 'description', content: post.summary },
    { property: 'og:title', content: post.title },
  ],
});

export default ({ data: post }: Props) => html`
  ${dateLine(post.date)}
  <h1>${post.title}</h1>
  <p class="lead">${post.summary}</p>
  ${post.paragraphs.map((text) => html`<p>${text}</p>`)}
`;
