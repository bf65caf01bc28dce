// A *.server.ts file can never reach the browser, so this is the place for a database or a key.

export interface Post {
  slug: string;
  title: string;
  /** As in 2026-03-09. */
  date: string;
  summary: string;
  paragraphs: string[];
}

/** Newest first. */
export const posts: Post[] = [
  {
    slug: 'a-file-for-each-url',
    title: 'A file for each URL',
    date: '2026-03-09',
    summary: 'The folders under app/routes are the map of the site.',
    paragraphs: [
      'This page is posts/[slug].ts. The brackets make that part of the address a parameter, which its loader uses to find the post.',
      'The archive is archive/[year=int].ts. There the parameter has a type: the loader gets a number, and an address with anything else in its place is not found.',
    ],
  },
  {
    slug: 'layouts-nest',
    title: 'Layouts nest',
    date: '2026-01-20',
    summary: 'Each folder can wrap its pages in markup and data of its own.',
    paragraphs: [
      'The bar at the top comes from the _layout.ts in app/routes. The link below this post comes from the one in its posts folder.',
      'A layout can have a loader too. The outer one loads the years that it links to.',
    ],
  },
  {
    slug: 'html-first',
    title: 'HTML first',
    date: '2025-11-02',
    summary: 'Every page arrives whole, and scripts only make it quicker.',
    paragraphs: [
      'Turn JavaScript off and this site still works. The server sends the text, the title and the description that a link preview shows.',
      'With JavaScript on, the browser keeps those nodes. From then on a link fetches only the code and the data of the next page.',
    ],
  },
];

export const yearOf = (post: Post) => Number(post.date.slice(0, 4));

/** What a list needs. All that a loader returns is sent to the browser, so it leaves the text out. */
export const previewOf = ({ slug, title, date, summary }: Post) => ({ slug, title, date, summary });
