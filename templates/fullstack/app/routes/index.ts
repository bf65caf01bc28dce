import { html } from 'tagwright';
import { href, redirect, refuse, type ActionContext, type PageProps } from 'tagwright/app';
import 'tagwright/components/button';
import 'tagwright/components/card';
import 'tagwright/components/form';
import 'tagwright/components/input';
import { bookForm } from '../book-form.js';
import { addBook, hasTitle, newestBooks } from '../books.server.js';

export const head = { title: 'Reading list' };

export const load = () => ({ books: newestBooks() });

export const form = bookForm;

// This runs on the server, and only with values that pass the form's rules.
export function action({ values }: ActionContext<'/', typeof form>) {
  if (hasTitle(values.title)) return refuse({ title: 'That book is on the list.' });
  return redirect(href('/books/[id:int]', { id: addBook(values).id }));
}

export default ({ data, form }: PageProps<'/', typeof load, typeof bookForm>) => html`
  <h1>Reading list</h1>
  <p class="lead">One form, with the same rules on both sides. Try it with JavaScript off.</p>

  <div class="columns">
    <x-card>
      <h2 slot="header">Add a book</h2>
      <x-form .model=${form} method="post">
        <x-input name="title" label="Title"></x-input>
        <x-input name="author" label="Author"></x-input>
        <x-input name="isbn" label="ISBN" hint="Optional, as in 978-0-14-143951-8."></x-input>
        <x-button type="submit">Add to the list</x-button>
      </x-form>
    </x-card>

    <x-card>
      <h2 slot="header">To read</h2>
      <ul class="books">
        ${data.books.map(
          ({ id, title, author }) => html`
            <li><a href=${href('/books/[id:int]', { id })}>${title}</a> <span>${author}</span></li>
          `,
        )}
      </ul>
      <a slot="footer" href=${href('/api/books')}>The list as JSON</a>
    </x-card>
  </div>
`;
