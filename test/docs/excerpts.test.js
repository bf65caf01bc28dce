// A sample in a server's language must come from a back end that the slow tests run.
import { readdirSync, statSync } from 'node:fs';
import { describe } from 'node:test';
import { fromRoot, read } from './support/pages.js';
import { checkEach, faulty, samplesOf } from './support/suite.js';

const faults = faulty([
  ['python', 'form.save()\nformset.safe()', /no back end has these lines/],
  ['python', 'formset.save()\nform.save()', /no back end has these lines/],
]);

const linesOf = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line && line !== '…');

const files = ['examples/django', 'examples/rails', 'test/slow/back-ends']
  .flatMap((folder) =>
    readdirSync(fromRoot(folder), { recursive: true }).map((name) => `${folder}/${name}`),
  )
  .filter((path) => statSync(fromRoot(path)).isFile())
  .map((path) => linesOf(read(path)));

/** Whether `file` has all of `lines` in that order, with any others between them. */
function hasInOrder(file, lines) {
  let next = 0;
  return lines.every((line) => (next = file.indexOf(line, next) + 1) > 0);
}

describe("samples in a server's language", () => {
  checkEach([...samplesOf('excerpts'), ...faults], ({ code }) =>
    files.some((file) => hasInOrder(file, linesOf(code)))
      ? []
      : ['no back end has these lines in this order'],
  );
});
