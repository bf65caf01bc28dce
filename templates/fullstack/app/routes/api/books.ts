import type { EndpointContext } from 'tagwright/app';
import { bookForm } from '../../book-form.js';
import { addBook, hasTitle, newestBooks } from '../../books.server.js';

export const GET = () => newestBooks();

export async function POST({ request }: EndpointContext<'/api/books'>) {
  const { success, values, errors } = await bookForm.parse(await request.json());
  if (!success) return Response.json({ errors }, { status: 422 });
  if (hasTitle(values.title)) {
    return Response.json({ errors: { title: 'That book is on the list.' } }, { status: 409 });
  }
  return Response.json(addBook(values), { status: 201 });
}
