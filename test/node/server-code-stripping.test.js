import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseSync } from 'vite';
import { readFacts } from '../../dist/lib/src/vite/routes/facts.js';
import { isRouteName } from '../../dist/lib/src/vite/routes/scan.js';
import { stripServerCode } from '../../dist/lib/src/vite/routes/strip-server-code.js';

// In each source, every word that starts with "secret" must go and every "kept" must stay.
const sources = {
  'a function and its import': `import { secret } from './secret-db';
    /** secret */ export async function load() { return secret(); } export default () => kept`,
  'a chain of helpers': `const secretKey = env.secret; function secretSign() { return secretKey }
    export const action = () => secretSign()
    export default kept`,
  'part of an import': `import secretA, { secretB, kept1, secretC } from 'kept';
    import kept2, * as secretD from 'kept'; import secretE, * as kept3 from 'kept';
    export const load = () => [secretA, secretB, secretC, secretD, secretE];
    export default () => [kept1, kept2, kept3];`,
  'part of a declaration': `export const load = () => secret1, head = kept, action = () => secret2;`,
  'an export list': `const secret = () => 1, kept = 2; export { secret as load, kept as default };`,
  'a re-export': `export { load, action } from './secret.server'; export default kept;`,
  'a destructured pair': `export const { load, action } = secret(); export default kept;`,
  'a helper that both use': `const both = kept; export const load = () => [both, secret]; export default () => both;`,
  'a side effect': `import 'kept'; const stop = kept(); export const load = () => secret;`,
  'a name that the page shadows': `import { posts } from './secret'; export const load = () => posts;
    export const head = () => { for (const posts of kept) use(posts); try {} catch (posts) { posts } };
    export function more() { if (kept) { var posts } return [posts, { posts: 1 }.posts] }
    export default ({ data: posts }) => kept(posts);`,
  'a mention in a type': `import { type Post, db } from './secret'; export const load = () => db.secret;
    type P = typeof load; export default (p: Props<typeof load>): Post => kept as typeof db;`,
  'statements without semicolons': `const a = kept\nexport function load() { secret }\n[kept].map(a)`,
  'text beyond ASCII': `const a = 'é😀kept'; export const load = () => '😀secret'; export default () => a + kept;`,
};

for (const [name, source] of Object.entries(sources)) {
  test(`strips ${name}`, () => {
    const stripped = stripServerCode('route.ts', source);
    const places = (text) => [...text.matchAll(/kept|\n/g)].map(({ index }) => index);
    assert.doesNotMatch(stripped, /secret/);
    assert.deepEqual(places(stripped), places(source));
    assert.deepEqual(parseSync('route.ts', stripped).errors, []);
  });
}

test('refuses a page that uses its loader, and says where', () => {
  const ways = [
    '\nexport const load = () => 1; export default () => load();',
    '\nconst get = () => 1; export { get as load }; export default () => get();',
    '\nexport const { load, head } = make();',
  ];
  for (const source of ways) {
    assert.throws(
      () => stripServerCode('route.ts', source),
      ({ message, loc }) => /for the server only/.test(message) && loc.line === 2,
    );
  }
});

test('reads what a route exports without running it', () => {
  const read = (source) => readFacts('a.ts', 'a.ts', source);
  assert.deepEqual(
    read(`export const rendering = 'client' as const; export type T = 1; export default 1`),
    {
      exports: ['rendering', 'default'],
      rendering: 'client',
    },
  );
  assert.throws(() => read(`export const rendering = mode; export default 1`), /must spell out/);
  assert.throws(() => read(`export * from './b'; export default 1`), /"export \*"/);
});

test('tells route files from those that are only kept beside them', () => {
  const routes = ['a.ts', 'a/_layout.js', 'feed.xml.ts', '.well-known/x.ts'];
  const others = [
    '_a.ts',
    '_parts/a.ts',
    '_parts/_layout.ts',
    '.#a.ts',
    'a.css',
    'a.ts~',
    'a.server.ts',
    'a.as.ts',
    'a.test.ts',
  ];
  assert.deepEqual([...routes, ...others].filter(isRouteName), routes);
});
