const commentOrString = /\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;
const ownImport = /@import\s+(?:url\()?["']tailwindcss(?:\/[^"']*)?["'][^;]*;?/;
const directive =
  /@(?:apply|config|custom-variant|plugin|reference|source|tailwind)\s(?:"[^"]*"|'[^']*'|[^;{}])*(?:;|(?=\})|$)/;
const theme = /@theme\b[^{;]*(?=\{)/;
const block = /@(?:custom-variant|utility|variant)\s[^{;]*(?=\{)/;

const parts = new RegExp(
  [commentOrString, ownImport, directive, theme, block]
    .map(({ source }) => `(${source})`)
    .join('|'),
  'g',
);

/** Drops Tailwind's imports and directives, keeps its theme, and has its blocks match nothing. */
export function withoutTailwind(css: string): string {
  return css.replace(parts, (text, isLiteral, _import, _directive, isTheme, isBlock) => {
    if (isLiteral) return text;
    const lineBreaks = text.replace(/[^\n]/g, '');
    return (isTheme ? ':root ' : isBlock ? ':not(*) ' : '') + lineBreaks;
  });
}
