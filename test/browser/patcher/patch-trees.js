// Random pairs of pages, for the tests in the browser and in Node.
import fc from 'fast-check';

const optional = (...values) => fc.constantFrom(undefined, undefined, ...values);
const text = fc.constantFrom('a', 'b', ' ', '&lt;c', '<!--a-->', '<!--b-->');

const attributes = fc.record({
  id: optional(undefined, undefined, undefined, ...'abcdef'),
  key: optional(undefined, ...'1234'),
  class: optional('x', 'y'),
  name: optional('firstChild', 'id', 'parentNode'),
  '@odd': optional(undefined, '', '1'),
});

const { children } = fc.letrec((tie) => ({
  children: fc.array(tie('node'), { maxLength: 5 }),
  node: fc.oneof(
    { maxDepth: 4, depthSize: 'xlarge' },
    text,
    fc.record({ tag: fc.constantFrom('input', 'hr'), attributes }),
    {
      weight: 3,
      arbitrary: fc.record({
        tag: fc.constantFrom('div', 'div', 'span', 'form', 'template', 'any-tag'),
        attributes,
        children: tie('children'),
      }),
    },
    fc.constantFrom(
      '<svg><use xlink:href="#a"/></svg>',
      '<svg viewBox="0 0 1 1"><a xlink:href="#b">a</a><use href="#a"/></svg>',
      '<math><mi>a</mi></math>',
      '<table><tr key=1><td>a<tr key=2><td>b</table>',
      '<table><tr key=2><td>c<td>a<tr key=1></table>',
    ),
  ),
}));

function toHTML(node) {
  if (typeof node === 'string') return node;
  if (Array.isArray(node)) return node.map(toHTML).join('');
  const written = Object.entries(node.attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${value}"`);
  const start = `<${node.tag}${written.join('')}>`;
  return node.children ? `${start}${toHTML(node.children)}</${node.tag}>` : start;
}

function listsIn(list) {
  return [list, ...list.flatMap((node) => (node.children ? listsIn(node.children) : []))];
}

/** Moves, copies, removes and adds nodes, so that most of the next page is as it was. */
function edited(page, edits) {
  const result = JSON.parse(JSON.stringify(page));
  const pick = (list, number) => list[number % list.length];
  for (const [kind, from, to, place, added] of edits) {
    const source = pick(listsIn(result), from);
    const at = place % (source.length || 1);
    const taken = kind === 'copy' ? source.slice(at, at + 1) : source.splice(at, kind ? 1 : 0);
    const target = pick(listsIn(result), to);
    const nodes = kind === 'remove' ? [] : JSON.parse(JSON.stringify(kind ? taken : added));
    target.splice((from + to) % (target.length + 1), 0, ...nodes);
  }
  return result;
}

const kind = fc.constantFrom('move', 'move', 'copy', 'remove', undefined);
const edits = fc.array(fc.tuple(kind, fc.nat(50), fc.nat(50), fc.nat(50), children), {
  maxLength: 4,
});

/** Two pages as HTML: unrelated, or the second an edit of the first. */
export const pagePairs = fc
  .oneof(fc.tuple(children, children), {
    weight: 2,
    arbitrary: fc.tuple(children, edits).map(([page, list]) => [page, edited(page, list)]),
  })
  .map((pages) => pages.map(toHTML));
