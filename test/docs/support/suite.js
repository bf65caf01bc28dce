import assert from 'node:assert/strict';
import { it } from 'node:test';
import { samples } from './pages.js';

/** The languages that each test file checks. A sample in any other fails: none is exempt. */
export const languages = {
  code: ['js', 'jsx', 'ts', 'tsx', 'vue'],
  browser: ['html', 'http'],
  text: ['css', 'json', 'sh'],
  // In test/slow/sveltekit.test.js.
  sveltekit: ['svelte'],
  excerpts: ['blade', 'cshtml', 'csharp', 'django', 'erb', 'php', 'python', 'ruby'],
};

export const samplesOf = (kind) =>
  samples.filter(({ language }) => languages[kind].includes(language));

/** Makes wrong samples from rows of a language, the code, and what a check must say of it. */
export const faulty = (rows) =>
  rows.map(([language, code, expected], at) => ({
    page: `fault-${at}.md`,
    line: 10,
    language,
    code,
    expected,
  }));

/** Adds a test for each sample. `check` lists its problems, which only a faulty one may have. */
export function checkEach(samples, check) {
  for (const sample of samples) {
    const { page, line, language, code, expected } = sample;
    it(
      expected ? `catches ${code.replaceAll('\n', ' ')}` : `${page}:${line} (${language})`,
      async () => {
        const problems = (await check(sample)).join('\n');
        if (expected) assert.match(problems, expected);
        else assert.ok(!problems, problems);
      },
    );
  }
}
