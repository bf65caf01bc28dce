import ts from 'typescript';

/** Splitting by this leaves quoted strings at the odd indexes. */
const cssString = /("[^"\n]*"|'[^'\n]*')/;

function squeezeCss(text) {
  const squeeze = (code) =>
    code
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,>!]) ?/g, '$1')
      .replace(/([:(]) /g, '$1')
      .replace(/ \)/g, ')')
      .replace(/;}/g, '}')
      .replace(/(?<![\w.])0\.(?=\d)/g, '.');
  return text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/='([a-z][a-z-]*)'\]/g, '=$1]')
    .split(cssString)
    .map((part, at) => (at % 2 ? part : squeeze(part)))
    .join('');
}

// The browser would collapse this white space anyway; no template here has a <pre>.
const squeezeHtml = (text) => text.replace(/\s*\n\s*>/g, '>').replace(/\s*\n\s*/g, ' ');

const squeezers = new Map([
  ['css', squeezeCss],
  ['html', squeezeHtml],
]);

/** Line breaks are given back after the piece, so that source maps keep their lines. */
function squeezePiece(piece, squeeze) {
  const [, opening, text, closing] = piece.getText().match(/^(.)(.*)(`|\$\{)$/s);
  return opening + squeeze(text) + closing + text.replace(/[^\n]/g, '');
}

/** Takes the indentation out of css`` and html`` templates, which no minifier dares to touch. */
export function minifyTemplates(code, fileName) {
  const edits = [];
  const visit = (node) => {
    const squeeze = ts.isTaggedTemplateExpression(node) && squeezers.get(node.tag.getText());
    if (squeeze) {
      const { template } = node;
      const pieces = template.head
        ? [template.head, ...template.templateSpans.map((span) => span.literal)]
        : [template];
      for (const piece of pieces) {
        edits.push({ start: piece.getStart(), end: piece.end, text: squeezePiece(piece, squeeze) });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true));
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce(
      (result, { start, end, text }) => result.slice(0, start) + text + result.slice(end),
      code,
    );
}
