import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, it } from 'node:test';
import { fromRoot, lineAt, pages, parsePage } from './support/pages.js';

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = ({ prose }) =>
  [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function brokenLinks({ path, prose }) {
  return [...prose.matchAll(/(?:\]\(|<img src=")(?!https?:)([^)"]+)/g)]
    .filter(([, link]) => {
      const [file, anchor] = link.split('#');
      const target = file ? posix.join(posix.dirname(path), file) : path;
      const page = pages.find((page) => page.path === target);
      return anchor ? !page || !anchorsOf(page).includes(anchor) : !existsSync(fromRoot(target));
    })
    .map(({ 1: link, index }) => `${path}:${lineAt(prose, index)}: ${link}`);
}

describe('links', () => {
  it('lead to files and headings that exist', () => {
    assert.deepEqual(pages.flatMap(brokenLinks), []);
  });

  it('are reported with their line when they do not', () => {
    const text = '[a](forms.md#drafts) [b](froms.md)\n```js\n[c](d);\n```\n[e](forms.md#draft)';
    assert.deepEqual(brokenLinks(parsePage('docs/new.md', text)), [
      'docs/new.md:1: froms.md',
      'docs/new.md:5: forms.md#draft',
    ]);
  });

  it("in the README's table reach every other page", () => {
    const [readme, ...others] = pages;
    const listed = [...readme.prose.matchAll(/^\| \[.*?\]\((.*?)\)/gm)].map(([, link]) => link);
    assert.deepEqual(listed.sort(), others.map(({ path }) => path).sort());
  });
});
