// A *.server.ts file can never reach the browser. This one stands in for a database: it keeps
// the list in memory, until the server stops.

export interface Book {
  id: number;
  title: string;
  author: string;
  isbn: string;
}

const books: Book[] = [
  { id: 1, title: 'Middlemarch', author: 'George Eliot', isbn: '' },
  { id: 2, title: 'Frankenstein', author: 'Mary Shelley', isbn: '' },
];

export const newestBooks = () => books.toReversed();

export const findBook = (id: number) => books.find((book) => book.id === id);

export const hasTitle = (title: string) =>
  books.some((book) => book.title.toLowerCase() === title.trim().toLowerCase());

export function addBook({ title, author, isbn }: Omit<Book, 'id'>): Book {
  const book = {
    id: books.length + 1,
    title: title.trim(),
    author: author.trim(),
    isbn: isbn.trim(),
  };
  books.push(book);
  return book;
}
