import ts from 'typescript';

const squeezers = {
  css: (text) =>
    text
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,]) ?/g, '$1')
      .replace(/: /g, ':')
      .replace(/;}/g, '}'),
  // The browser would collapse this white space anyway; no template here has a <pre>.
  html: (text) => text.replace(/\s*\n\s*/g, ' '),
};

/**
 * Takes the indentation out of css`` and html`` templates, which no minifier dares to touch.
 * Line breaks are given back after the template, so that source maps keep their lines.
 */
export function minifyTemplates(code, fileName) {
  const edits = [];
  const visit = (node) => {
    const squeeze = ts.isTaggedTemplateExpression(node) && squeezers[node.tag.getText()];
    if (squeeze) {
      const { template } = node;
      const pieces = template.head
        ? [template.head, ...template.templateSpans.map((span) => span.literal)]
        : [template];
      for (const piece of pieces) {
        const text = piece.getText();
        edits.push({
          start: piece.getStart(),
          end: piece.end,
          text: squeeze(text) + text.replace(/[^\n]/g, ''),
        });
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
