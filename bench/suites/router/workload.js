import { expectSame } from '../../page/expect.js';
import { loop } from '../../page/loop.js';

const sections = Array.from({ length: 200 }, (_, index) => `/section-${index}`);
const endings = ['', '/about/team', '/[id:int]', '/[id:int]/posts/[slug]', '/files/[...path]'];
const patterns = sections.flatMap((section) => endings.map((ending) => section + ending));

/** Matches a path in every section in turn. A contender gives `[pattern, params]` or nothing. */
function matching(path, ending, slug) {
  return async ({ contender }) => {
    const match = contender.create(patterns);
    const cases = sections.map((section) => [section + path, ending && section + ending]);
    let wrong = 0;
    const trial = await loop((times) => {
      for (let done = 0; done < times; done++) {
        const [asked, expected] = cases[done % cases.length];
        const found = match(asked);
        if (found?.[0] !== expected || found?.[1].slug !== slug) wrong++;
      }
    });
    return { ...trial, check: () => expectSame('The number of wrong matches', wrong, 0) };
  };
}

export const operations = {
  fixed: matching('/about/team', '/about/team'),
  parameters: matching('/42/posts/hello', '/[id:int]/posts/[slug]', 'hello'),
  rest: matching('/files/2024/report.pdf', '/files/[...path]'),
  unknown: matching('/42/comments'),
};
