import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { minifyTemplates } from '../../scripts/minify-templates.mjs';

const minify = (code) => minifyTemplates(code, 'tag.ts');

describe('minifying templates', () => {
  const cases = {
    'takes the spacing and comments out of css': [
      "css`a > [part='x'] { /* it's why */ margin: 0.5em 10.5em !important; }`",
      'css`a>[part=x]{margin:.5em 10.5em!important}`',
    ],
    'keeps the spaces that css needs': [
      'css`a :hover, :is(a) b { top: calc( (1em + 2px) - 3px ) }`',
      'css`a :hover,:is(a) b{top:calc((1em + 2px) - 3px)}`',
    ],
    'keeps the spaces around a value in css': [
      'css`a { border: ${width} solid ${colour} }`',
      'css`a{border:${width} solid ${colour}}`',
    ],
    'leaves strings in css alone': [
      "css`[a='1'], [a='b c'] { content: ', 0.5 > ' }`",
      "css`[a='1'],[a='b c']{content:', 0.5 > '}`",
    ],
    'puts html on one line, and the line breaks after it': [
      'html`<a\n  href=${url}\n  >one\n  two</a\n>`',
      'html`<a href=${\nurl}>one two</a>`\n\n\n',
    ],
    'keeps a bound value apart from the slash after it': [
      'html`<input value=${text}\n/>`',
      'html`<input value=${text} />`\n',
    ],
    'leaves other templates alone': ['text`a {\n  b: c }`', 'text`a {\n  b: c }`'],
  };

  for (const [name, [source, expected]] of Object.entries(cases)) {
    it(name, () => assert.equal(minify(source), expected));
  }
});
