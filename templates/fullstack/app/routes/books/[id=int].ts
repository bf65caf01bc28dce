import { html } from 'tagwright';
import { href, notFound, type LoadContext, type PageProps } from 'tagwright/app';
import 'tagwright/components/card';
import { findBook } from '../../books.server.js';

// The file's name says `=int`, since Windows forbids `:int`. It makes `params.id` a number.
export const load = ({ params }: LoadContext<'/books/[id:int]'>) =>
  findBook(params.id) ?? notFound();

type Props = PageProps<'/books/[id:int]', typeof load>;

export const head = ({ data: book }: Props) => ({ title: book.title });

export default ({ data: book }: Props) => html`
  <h1>${book.title}</h1>
  <p class="lead">Number ${book.id} on the reading list.</p>
  <x-card>
    <dl class="facts">
      <dt>Author</dt>
      <dd>${book.author}</dd>
      <dt>ISBN</dt>
      <dd>${book.isbn || 'Not given'}</dd>
    </dl>
    <a slot="footer" href=${href('/')}>Back to the list</a>
  </x-card>
`;
