import { seededRandom } from '../../page/random.js';

const ARTICLES_PER_SECTION = 20;

/** Ten nodes. */
const articleMarkup = ({ id, votes, topic }) =>
  `<article id="post-${id}" class="post topic-${topic}"><h3>Post ${id}</h3>` +
  `<p>It has <b>${votes}</b> votes so far.</p><a href="/posts/${id}">Read on</a></article>`;

const sectionMarkup = (articles, index) =>
  `<section><h2>Part ${index}</h2>${articles.map(articleMarkup).join('')}</section>`;

/** A page of about 5,000 nodes, times `scale`. */
export function createFeed(scale) {
  const random = seededRandom();
  const anyOf = (list) => list[random(list.length)];
  let lastId = 0;
  const article = () => ({ id: ++lastId, votes: 0, topic: 0 });
  const sections = Array.from({ length: 25 * scale }, () =>
    Array.from({ length: ARTICLES_PER_SECTION }, article),
  );

  return {
    markup: () => sections.map(sectionMarkup).join(''),

    /** Changes 1% of the nodes: for each 5,000, 30 texts, 10 attributes and one new article. */
    change() {
      for (let done = 0; done < 30 * scale; done++) anyOf(anyOf(sections)).votes++;
      for (let done = 0; done < 10 * scale; done++) anyOf(anyOf(sections)).topic++;
      for (let done = 0; done < scale; done++) {
        anyOf(sections).splice(random(ARTICLES_PER_SECTION), 0, article());
      }
    },
  };
}

export function toElement(markup) {
  return Object.assign(document.createElement('main'), { innerHTML: markup });
}
