import * as vite from 'vite';
import type { ESTree } from 'vite';
import { asStyles, runtime } from './imports.js';

/** `render`, or one of its kind, such as a control's `renderControl`. */
function isRenderMethod(member: ESTree.ClassElement): boolean {
  return 'key' in member && member.key.type === 'Identifier' && /^render/.test(member.key.name);
}

const isStyles = (member: ESTree.ClassElement): boolean =>
  'key' in member && member.key.type === 'Identifier' && member.key.name === 'styles';

/** Has each class that may be an element take `stylesheet`, without moving any line. */
export function shareStyles(
  code: string,
  program: ESTree.Program,
  stylesheet: string,
): string | undefined {
  const insertions: [at: number, text: string][] = [];
  const visit = ({ superClass, body }: ESTree.Class): void => {
    const renders = body.body.some(isRenderMethod);
    // One that names no styles has those of its parent.
    if (superClass && (renders || body.body.some(isStyles)))
      insertions.push([body.end - 1, `;static { __addStyles(this, __tailwind, ${renders}); }`]);
  };
  new vite.Visitor({ ClassDeclaration: visit, ClassExpression: visit }).visit(program);
  if (!insertions.length) return undefined;

  for (const [at, text] of insertions.sort(([a], [b]) => b - a))
    code = code.slice(0, at) + text + code.slice(at);
  return `${code}
    import { addStyles as __addStyles } from ${JSON.stringify(runtime)};
    import __tailwind from ${JSON.stringify(asStyles(stylesheet))};`;
}
