import { TrieRouter } from 'hono/router/trie-router';

export function create(patterns) {
  const router = new TrieRouter();
  for (const pattern of patterns) {
    const path = pattern
      .replace('[id:int]', ':id{\\d+}')
      .replace('[slug]', ':slug')
      .replace('[...path]', ':path{.+}');
    router.add('GET', path, pattern);
  }
  return (path) => router.match('GET', path)[0][0];
}
