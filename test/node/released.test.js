import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { compare, parseListing, typedEntries } from '../../scripts/editors/surface.mjs';
import { INDEX, parseSnapshot, readDeclarations } from '../../scripts/released/declarations.mjs';
import { findNarrowings } from '../../scripts/released/narrowings.mjs';

const read = (path) => readFileSync(path, 'utf8');

describe('the last release', () => {
  const released = parseSnapshot(read('released/types.txt'));
  const current = readDeclarations(typedEntries());

  it('has no name that has left public-surface.txt', () => {
    const [names, listed] = ['released/names.txt', 'public-surface.txt']
      .map(read)
      .map(parseListing);
    assert.ok(names.includes('x-form event x-submit'));
    assert.deepEqual(compare(names, listed).removed, []);
  });

  it('has no signature or type that has narrowed since', () => {
    assert.deepEqual(
      findNarrowings(released, current).sort(),
      parseListing(read('released/harmless.txt')).sort(),
      'Programs may rely on these. See "The public surface" in docs/editors.md.',
    );
  });

  it('would not pass with a narrower function, tag, React prop or global', () => {
    const narrowed = new Map(released);
    for (const [path, from, to] of [
      ['dist/lib/src/vue/use-form.d.ts', 'options?:', 'options:'],
      ['dist/lib/components/button/button.d.ts', /['"]ghost['"]/, 'never'],
      ['dist/types/react.d.ts', 'IntrinsicElements extends Tags', 'IntrinsicElements'],
      ['client.d.ts', 'radix?: number', ''],
    ])
      narrowed.set(path, narrowed.get(path).replace(from, to));
    const found = findNarrowings(released, narrowed).join('\n');
    assert.match(found, /useForm\(\) needs more arguments/);
    assert.match(found, /XButton\.variant has lost "ghost"/);
    assert.match(found, /IntrinsicElements\.x-input is gone/);
    assert.match(found, /parse\(radix\) is gone/);
  });
});

/** Declarations in which `«old¦new»` marks a change, and what is reported of it, if anything. */
const changes = [
  ['function f(a: «string | number¦string»): void', /f\(a\) has lost number/],
  ['function f(a: «string¦string | number»): void'],
  ['function f(a: «Element¦HTMLElement»): void', /f\(a\) was Element, and is now HTMLElement/],
  ['function f(a: «HTMLElement¦Element»): void'],
  ['function f(a: «unknown¦string»): void', /was unknown/],
  ['function f(a: «any¦string»): void', /was any/],
  ['function f(a: «readonly ¦»string[]): void', /was readonly string\[\]/],
  ['function f(a: «¦readonly »string[]): void'],
  ['function f(«¦a: string»): void', /needs more arguments/],
  ['function f(«¦a?: string»): void'],
  ['function f(«a?: string¦»): void', /f\(a\) is gone/],
  ['function f(a: 1): 1; «export function f(a: 2): 2¦»', /f\(a\) was 2/],
  ['function f(a: 1): 1; «¦export function f(a: 2): 2»'],
  ['function f(): «string¦string | null»', /f\(\) may now be null/],
  ['function f(): «void¦Promise<void>»'],
  ['function f(): Promise<{ a: 1«; b: 2¦» }>', /b is gone/],
  ['function f(): { a: 1«¦; b: 2» }'],
  ['function f(): { a«¦?»: 1 }', /a may now be undefined/],
  ['function f(o: { a?: 1«; b?: 2¦» }): void', /f\(o\)\.b is gone/],
  ['function f(o: { a«?¦»: 1 }): void', /a is now required/],
  ['function f(o: { a: 1«¦; b: 2» }): void', /b is new and required/],
  ['function f(o: { a: 1«¦; b?: 2» }): void'],
  ['function f(o: Record<string, «1 | 2¦1»>): void', /has lost 2/],
  ['function f(o: Omit<{ a: 1; b: 2; c: 3 }, "a"« ¦ | "b"»>): void', /b is gone/],
  ['function f(then: (a: «string¦string | null») => void): void', /may now be null/],
  ['function f(then: (a: 1«¦, b: 2») => void): void'],
  ['function f(then: () => «void¦boolean»): void', /was void/],
  ['function f<T«¦ extends object»>(a: T): T', /f<T> was unknown/],
  ['function f<T« extends object¦»>(a: T): T'],
  ['function f<«T¦U»>(a: «T¦U»): void'],
  ['function f<A, B>(a: A, b: B): «A¦B»', /f\(\) was A/],
  ['type Size = "s" | "m"« | "l"¦»', /Size has lost "l"/],
  ['type Size = "s" | "m"«¦ | "l"»'],
  ['type Box<T«¦, U»> = { a: T }', /needs more type arguments/],
  ['type Box<T«¦, U = 1»> = { a: T }'],
  ['type Item<T> = T extends (infer U)[] ? U : «T¦never»', /Item was T/],
  ['type Tree<T> = { all: Tree<T[]>[]; of: «T | null¦T» }', /of has lost null/],
  ['interface Store { get(): 1«¦; set(): 2» }', /Store\.set is new and required/],
  ['{};\n/** @sealed */ export interface Form { get(a: «1¦1 | 2»): 1«¦; set(): 2» }'],
  ['class A { #private; m(a: «1 | 2¦1»): void }', /A\.m\(a\) has lost 2/],
  ['class A { #private; m(a: «1¦1 | 2»): void«¦; n(): void» }'],
  ['class A { «¦readonly »a: 1 }', /A\.a is now read-only/],
  ['class A { get a(): 1; set a(to: «1 | 2¦1») }', /A\.a has lost 2/],
  ['class A { «¦protected »a: 1 }', /no longer public/],
  ['class A { «protected a: 1¦» }', /A\.a is gone/],
  ['class A { «private a¦» }'],
  ['class A { «static a: 1¦» }', /a is gone/],
  ['class A { constructor(a«?¦»: 1) }', /needs more arguments/],
  ['class A extends «HTMLElement¦Element» {}', /A\.click is gone/],
  ['class A { size: "s" | "m"«¦ | "l"» }'],
  ['abstract class A { «¦abstract a(): void» }', /A\.a is new and required/],
  ['«class¦interface» A {}', /A is gone/],
];

describe('the comparison of types', () => {
  for (const [text, expected] of changes) {
    it(`${expected ? 'refuses' : 'accepts'} ${text}`, () => {
      const version = (side) =>
        new Map([
          [INDEX, `export * as entry from './entry.js';`],
          ['entry.d.ts', `export ${text.replace(/«(.*?)¦(.*?)»/g, side)}`],
        ]);
      const found = findNarrowings(version('$1'), version('$2'));
      if (expected) assert.match(found.join('\n'), expected);
      else assert.deepEqual(found, []);
    });
  }
});
