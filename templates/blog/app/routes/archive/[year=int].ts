import { html } from 'tagwright';
import { notFound, type LoadContext, type PageProps } from 'tagwright/app';
import { postList } from '../../post-list.js';
import { posts, previewOf, yearOf } from '../../posts.server.js';

export function load({ params }: LoadContext<'/archive/[year:int]'>) {
  // The file's name says `=int`, since Windows forbids `:int`. It makes `params.year` a number.
  const found = posts.filter((post) => yearOf(post) === params.year);
  return found.length ? { posts: found.map(previewOf) } : notFound();
}

type Props = PageProps<'/archive/[year:int]', typeof load>;

export const head = ({ params }: Props) => ({ title: `Notes from ${params.year}` });

export default ({ params, data }: Props) => html`
  <h1>Notes from ${params.year}</h1>
  <p class="lead">${data.posts.length === 1 ? 'One post' : `${data.posts.length} posts`}.</p>
  ${postList(data.posts)}
`;
