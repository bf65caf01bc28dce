import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { createForm } from 'tagwright/form';
import { tagwright } from 'tagwright/vite';
import { checkout } from './support/packed.js';
import { launchBrowser } from './support/pages.js';
import { htmlPage, moduleScript, newPage } from './support/site.js';
import { viteProject } from './support/vite-project.js';

// TypeScript allows no decorator on a function, so files with one opt out of it, as users' do.
const step = (size) =>
  `// @ts-nocheck\n@inline export function step(): i32 {\n  return ${size};\n}`;

const files = {
  'index.html': htmlPage(moduleScript('/main.ts'), '<main></main>'),
  'main.ts': `
    import { computed, html, render, signal } from 'tagwright';
    import { greet, next } from './counter.as.js';
    const count = signal(0);
    const following = computed(() => next(count.value));
    render(
      html\`<button @click=\${() => count.value++}>Next is \${following}</button>
        <button @click=\${greet}>Greet</button>\`,
      document.querySelector('main')!,
    );`,
  'counter.as.ts': `
    import { step } from './step.as';
    export function next(count: i32): i32 { return count + step(); }
    export function greet(): void { console.log('Hello from WebAssembly'); }`,
  'step.as.ts': step(1),
  'server.ts': `export * from './kinds.as'; export { default as answer } from './kinds.as';`,
  'host.js': 'export const twice = (value) => value * 2;',
  // Opts out of TypeScript for its decorator, as `step` does.
  'external.as.ts': `// @ts-nocheck
    @external('./host.js', 'twice') export declare function twice(value: f64): f64;`,
  'more.as.ts': 'export function half(value: f64): f64 { return value / 2; }',
  'kinds.as.ts': `\uFEFF
    import { twice } from './external.as';
    export * from './more.as';
    export const LIMIT: u32 = u32.MAX_VALUE;
    export const NAME = 'kinds';
    export enum Size { Small, Large }
    class Point { x: f64 = 0; y: f64 = 0; }
    export default function answer(): i32 { return 42; }
    export function add(a: i32, b: i32 = 10): i32 { return a + b; }
    export function not(value: bool): bool { return !value; }
    export function same(value: u64): u64 { return value; }
    export function shout(text: string): string { return text.toUpperCase(); }
    export function words(text: string): string[] { return text.split(' '); }
    export function lengths(texts: string[]): i32[] {
      return texts.map<i32>((text: string): i32 => text.length);
    }
    export function first(bytes: Uint8Array): u8 { return bytes[0]; }
    export function flip(point: Point): Point { return { x: point.y, y: point.x }; }
    export function doubled(value: f64): f64 { return twice(value); }
    export function even(value: f64): string | null { return value % 2 == 0 ? null : 'Odd'; }
    export function refuse(text: string): string {
      if (text.length) throw new Error('Refused ' + text);
      return text;
    }`,
};

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

function project(test, options, extra) {
  const app = viteProject({ ...files, ...extra }, () => [tagwright(options)]);
  test.after(() => app.remove());
  return app;
}

describe('the functions of a *.as.ts file, in a server build', () => {
  let app, wasm;
  before(async () => {
    app = viteProject(files, () => [tagwright()]);
    wasm = await app.buildServer('server.ts');
  });
  after(() => app.remove());

  it('carry numbers, booleans, strings, arrays and objects both ways', () => {
    assert.deepEqual([wasm.half(3), wasm.not(true), wasm.answer()], [1.5, false, 42]);
    assert.equal(wasm.same(2n ** 64n - 1n), 2n ** 64n - 1n);
    assert.equal(wasm.shout('größe 😀'), 'GRÖSSE 😀');
    assert.equal(wasm.shout('a'.repeat(1e6)), 'A'.repeat(1e6));
    assert.deepEqual(wasm.lengths(wasm.words('one three')), [3, 5]);
    assert.deepEqual([wasm.first(Uint8Array.of(7)), wasm.first([255])], [7, 255]);
    assert.deepEqual(wasm.flip({ x: 1, y: 2 }), { x: 2, y: 1 });
  });

  it('come with constants and enums, and can call JavaScript', () => {
    assert.deepEqual([wasm.LIMIT, wasm.NAME, wasm.Size.Large], [2 ** 32 - 1, 'kinds', 1]);
    assert.equal(wasm.doubled(4), 8);
  });

  it('fill in defaults and ignore extra arguments', () => {
    const sums = [wasm.add(1), wasm.add(1, 2), wasm.add(1, undefined), wasm.add(1, 2, 3)];
    assert.deepEqual(sums, [11, 3, 11, 3]);
  });

  it('refuse an argument that WebAssembly would change', () => {
    const i32 = 'add(): a must be an integer from -2147483648 to 2147483647, but is';
    for (const [call, message] of [
      [() => wasm.add(1.5), `${i32} 1.5.`],
      [() => wasm.add(2 ** 31), `${i32} 2147483648.`],
      [() => wasm.add('3'), `${i32} of type string.`],
      [() => wasm.add(), `${i32} undefined.`],
      [() => wasm.shout(5), 'shout(): text must be a string, but is 5.'],
      [() => wasm.lengths(['a', null]), 'lengths(): texts[1] must be a string, but is null.'],
      [() => wasm.first([256]), 'first(): bytes[0] must be an integer from 0 to 255, but is 256.'],
      [() => wasm.same(-1n), /must be a bigint from 0 to 18446744073709551615, but is -1n/],
    ])
      assert.throws(call, { name: 'TypeError', message });
  });

  it('throw with the place in the source, and work after any number of throws', () => {
    for (let round = 0; round < 10_000; round++)
      assert.throws(() => wasm.refuse('it'), /Refused it in kinds\.as\.ts:22:24/);
    assert.equal(wasm.shout('fine'), 'FINE');
  });

  it('validate a field, and pass an empty one', () => {
    const form = createForm({ seats: 3 }, { validators: { seats: wasm.even } });
    const errors = [3, 4, null].map((seats) => (form.setValue('seats', seats), form.errors.seats));
    assert.deepEqual(errors, ['Odd', undefined, undefined]);
  });

  it('are typed by tagwright/client, as imported stylesheets are', () => {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'preserve',
      target: 'es2022',
      types: ['tagwright/client'],
    };
    app.write('tsconfig.json', JSON.stringify({ compilerOptions, include: ['*.ts'] }));
    app.write(
      'wrong.ts',
      `import { step } from './step.as';
      import { add } from './kinds.as';
      import sheet from './a.css';
      import names from './a.module.css';
      export const texts: string[] = [sheet.cssText, names.title];
      add('1');
      step().length;`,
    );
    const tsc = join(checkout, 'node_modules/typescript/bin/tsc');
    const { stdout } = spawnSync(process.execPath, [tsc], { cwd: app.root, encoding: 'utf8' });
    assert.deepEqual(stdout.match(/^\S+\(\d+/gm), ['wrong.ts(6', 'wrong.ts(7'], stdout);
  });
});

describe('a build with WebAssembly', () => {
  it('works in a browser, in the mode of the flag rather than the option', async (test) => {
    const app = project(test, { wasm: 'debug' });
    const { page, errors } = await newPage(test, browser);
    await page.goto(await app.preview({ tagwrightFlags: { wasm: 'small' } }));
    await page.getByText('Next is 1').click();
    await page.getByText('Next is 2').waitFor();
    const greeted = page.waitForEvent('console');
    await page.getByText('Greet').click();
    assert.equal((await greeted).text(), 'Hello from WebAssembly');
    assert.match(
      app.log.join('\n'),
      /Compiled counter.as.ts \(small\) in .* s: \d+ B, \d+ B gzipped/,
    );
    assert.deepEqual(errors, []);
  });

  for (const [source, message] of [
    ['\nexport let next = 1;', /counter\.as\.ts:2:12: JavaScript would not see "next" change/],
    [`import { a } from './gone';`, /counter\.as\.ts:1:19: File 'gone\.ts' not found/],
    ['declare function a(): void; a();', /Say where "a" comes from/],
  ]) {
    it(`stops on ${source.trim()}`, (test) =>
      assert.rejects(project(test, {}, { 'counter.as.ts': source }).build(), message));
  }

  it('names the modes when given another', (test) =>
    assert.rejects(
      project(test, { wasm: 'tiny' }).build(),
      /one of fast, debug, small, not "tiny"/,
    ));
});

describe('the dev server with WebAssembly', () => {
  it('follows an imported file, and shows its errors until they are fixed', async (test) => {
    const app = project(test, {}, { 'step.as.ts': step('missing') });
    const { server, url } = await app.dev();
    const { page } = await newPage(test, browser);
    const overlay = page.locator('vite-error-overlay');
    const onServer = async () => (await server.ssrLoadModule('/counter.as.ts')).next(0);

    await page.goto(url);
    await overlay.locator('.file', { hasText: 'step.as.ts:3:10' }).waitFor();
    assert.match(await overlay.locator('.message').innerText(), /Cannot find name 'missing'/);
    assert.match(await overlay.locator('.frame').innerText(), /return missing;\n +\| {10}\^/);
    await assert.rejects(onServer, /step\.as\.ts:3:10/);

    for (const size of [5, 6]) {
      app.write('step.as.ts', step(size));
      await page.getByText(`Next is ${size}`).waitFor();
      assert.deepEqual([await overlay.count(), await onServer()], [0, size]);
    }

    app.write('step.as.ts', `export { step } from './later.as';`);
    await overlay.locator('.message', { hasText: "'later.as.ts' not found" }).waitFor();
    app.write('later.as.ts', step(7));
    await page.getByText('Next is 7').waitFor();
    assert.equal(await overlay.count(), 0);
    assert.doesNotMatch(app.log.join('\n'), /dependency scan/);
  });

  it('switches mode by a shortcut, and gives the debugger the source', async (test) => {
    let shortcuts;
    const keyboard = {
      name: 'keyboard',
      configureServer(server) {
        server.bindCLIShortcuts = ({ customShortcuts }) => (shortcuts = customShortcuts);
      },
    };
    const app = project(test);
    const { url } = await app.dev({ plugins: [tagwright(), keyboard] });
    const { page } = await newPage(test, browser);
    await page.goto(url);
    await page.getByText('Next is 1').waitFor();

    const session = await page.context().newCDPSession(page);
    const mapped = new Promise((resolve) =>
      session.on('Debugger.scriptParsed', ({ scriptLanguage, sourceMapURL }) => {
        if (scriptLanguage === 'WebAssembly' && sourceMapURL) resolve(sourceMapURL);
      }),
    );
    await session.send('Debugger.enable');
    await shortcuts.find(({ key }) => key === 'd').action();

    const { sources, sourcesContent } = await (await fetch(await mapped)).json();
    assert.equal(sourcesContent[sources.indexOf('counter.as.ts')], files['counter.as.ts']);
    await page.getByText('Next is 1').waitFor();
    const compiled = app.log.flatMap((line) => line.match(/^Compiled .*\((\w+)\)/)?.[1] ?? []);
    assert.deepEqual(compiled, ['fast', 'debug']);
    const [fast, debug] = app.log.flatMap((line) => line.match(/ s: (\d+) B,/)?.[1] ?? []);
    assert.ok(Number(fast) < Number(debug), app.log.join('\n'));
  });
});
