import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { href } from 'tagwright/router';
import { Matcher } from '../../dist/lib/src/router/matcher.js';

function matcherOf(patterns) {
  const matcher = new Matcher();
  for (const pattern of patterns) matcher.add(pattern, pattern);
  return (path) => {
    const match = matcher.match(new URL(`http://host${path}`).pathname);
    return match && [match.pattern, match.params];
  };
}

const patterns = [
  '/',
  '/a/new',
  '/a/[id:int]',
  '/a/[slug]',
  '/a/[slug]/edit',
  '/a/[...rest]',
  '/café',
];
const expected = {
  '/': ['/', {}],
  '/a/new': ['/a/new', {}],
  '/a//new/': ['/a/new', {}],
  '/a/%6Eew': ['/a/new', {}],
  '/a/42': ['/a/[id:int]', { id: 42 }],
  '/a/-7': ['/a/[id:int]', { id: -7 }],
  '/a/4.2': ['/a/[slug]', { slug: '4.2' }],
  '/a/1e3': ['/a/[slug]', { slug: '1e3' }],
  '/a/9007199254740993': ['/a/[slug]', { slug: '9007199254740993' }],
  '/a/new/edit': ['/a/[slug]/edit', { slug: 'new' }],
  '/a/42/edit': ['/a/[slug]/edit', { slug: '42' }],
  '/a/x%2Fy': ['/a/[slug]', { slug: 'x/y' }],
  '/a/100%': ['/a/[slug]', { slug: '100%' }],
  '/a/%2541': ['/a/[slug]', { slug: '%41' }],
  '/a/x/y/z': ['/a/[...rest]', { rest: ['x', 'y', 'z'] }],
  '/a': ['/a/[...rest]', { rest: [] }],
  '/café': ['/café', {}],
  '/cafe\u0301': ['/café', {}],
  '/constructor': undefined,
  '/A/new': undefined,
};

test('the most exact route wins, in whatever order they were added', () => {
  const orders = fc.shuffledSubarray(patterns, { minLength: patterns.length });
  const holds = fc.property(orders, (order) => {
    const match = matcherOf(order);
    for (const [path, result] of Object.entries(expected))
      assert.deepEqual(match(path), result, path);
  });
  fc.assert(holds, { seed: 8, numRuns: 20 });
});

test('an address from href() matches with the same parameters', () => {
  const pattern = '/u/[name]/[n=int]/[...rest]';
  const match = matcherOf([pattern]);
  const text = fc
    .oneof(fc.string({ minLength: 1 }), fc.string({ unit: 'grapheme', minLength: 1 }))
    .filter((each) => !/^\.\.?$/.test(each));
  const params = fc.record({ name: text, n: fc.maxSafeInteger(), rest: fc.array(text) });
  const holds = fc.property(params, (given) =>
    assert.deepEqual(match(href(pattern, given)), [pattern, { ...given }]),
  );
  fc.assert(holds, { seed: 8, numRuns: 300 });
});

test('href() refuses a parameter that would lead elsewhere', () => {
  for (const name of ['..', '.', '', undefined]) {
    assert.throws(() => href('/u/[name]', { name }), /"name" in "\/u\/\[name\]" cannot be/);
  }
  assert.throws(() => href('/u/[id:int]', { id: 1.5 }), /cannot be 1.5/);
});

test('a faulty pattern is refused with the reason', () => {
  const faults = {
    a: /must start with/,
    '/:id': /write a parameter as \[name\]/,
    '/post-[id]': /a whole segment/,
    '/[id]/[id]': /names "id" twice/,
    '/[...all]/edit': /must come last/,
    '/[id:uuid]': /the type "uuid"/,
  };
  for (const [pattern, reason] of Object.entries(faults))
    assert.throws(() => matcherOf([pattern]), reason);
});
