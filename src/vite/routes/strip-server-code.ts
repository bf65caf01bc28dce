import { freeNames } from './free-names.js';
import { SourceError, boundNames, exportedName, parseModule, type SyntaxNode } from './syntax.js';

const SERVER_EXPORTS: readonly string[] = ['load', 'action'];

/** The least that can be left out alone: a statement, or one of its declarators or specifiers. */
interface Piece {
  node: SyntaxNode;
  declares: string[];
  uses: string[];
  exports: string[];
}

function piecesOf(statement: SyntaxNode): Piece[] {
  const isNamedExport = statement.type === 'ExportNamedDeclaration';
  if (statement.specifiers?.length) {
    return statement.specifiers.map((node) => ({
      node,
      declares: boundNames(node),
      uses: isNamedExport && !statement.source ? [node.local!.name!] : [],
      exports: isNamedExport ? [exportedName(node)] : [],
    }));
  }
  const inner = statement.declaration ?? statement;
  return (inner.declarations ?? [inner]).map((node) => {
    const isDefault = statement.type === 'ExportDefaultDeclaration';
    // `export default name` only uses the name.
    const declares = node.type === 'Identifier' ? [] : boundNames(node);
    const exports = isDefault ? ['default'] : isNamedExport ? declares : [];
    return { node, declares, uses: freeNames(node), exports };
  });
}

/** The roots, and all that they use, however indirectly. */
function reach(roots: Piece[], all: Piece[]): Set<Piece> {
  const reached = new Set(roots);
  for (const { uses } of reached) {
    for (const piece of all)
      if (piece.declares.some((name) => uses.includes(name))) reached.add(piece);
  }
  return reached;
}

/** The ranges to leave out of a statement that keeps some of its pieces, with their commas. */
function gapsIn(source: string, pieces: Piece[], kept: Set<Piece>): [number, number][] {
  const lastKept = pieces.findLastIndex((piece) => kept.has(piece));
  return pieces.flatMap((piece, index): [number, number][] => {
    if (kept.has(piece)) return [];
    const { start, end, type } = piece.node;
    const commaAfter = /^(\s|\/\*[^]*?\*\/|\/\/.*)*,/.exec(source.slice(end))?.[0].length ?? 0;
    // Only a list in braces may end in a comma.
    const takesCommaBefore = index > lastKept && !/^(Im|Ex)portSpecifier$/.test(type);
    return [takesCommaBefore ? [pieces[index - 1]!.node.end, end] : [start, end + commaAfter]];
  });
}

/**
 * A route's source without its loader and action, and without the declarations, imports and comments
 * that only they use. What goes is blanked, so that positions hold and no source map has it either.
 */
export function stripServerCode(file: string, source: string): string {
  const statements = parseModule(file, source).map((node) => ({ node, pieces: piecesOf(node) }));
  const all = statements.flatMap(({ pieces }) => pieces);
  const serverRoots = all.filter(({ exports }) =>
    exports.some((name) => SERVER_EXPORTS.includes(name)),
  );
  const forServer = reach(serverRoots, all);

  const isImport = ({ node }: Piece): boolean => /^Import\w*Specifier$/.test(node.type);
  const isBrowserExport = ({ exports }: Piece): boolean =>
    exports.some((name) => !SERVER_EXPORTS.includes(name));
  const kept = reach(
    all.filter((piece) => isBrowserExport(piece) || !(forServer.has(piece) || isImport(piece))),
    all,
  );

  // `export { load }` is a piece apart from the function that it names.
  const serverNames = serverRoots.flatMap(({ node, uses }) =>
    node.type === 'ExportSpecifier' ? uses : [],
  );
  const leaked = [...kept].find(
    (piece) =>
      serverRoots.includes(piece) || piece.declares.some((name) => serverNames.includes(name)),
  );
  if (leaked) {
    const message = `"${leaked.declares.join('", "')}" is for the server only, but code for the browser uses it.`;
    throw new SourceError(message, file, source, leaked.node.start);
  }

  let stripped = source;
  const blank = (start: number, end: number, last = ' '): void => {
    const spaces = source.slice(start, end - 1).replace(/[^\r\n]/g, ' ');
    stripped = stripped.slice(0, start) + spaces + last + stripped.slice(end);
  };
  statements.forEach(({ node, pieces }, index) => {
    if (pieces.some((piece) => kept.has(piece))) {
      for (const [start, end] of gapsIn(source, pieces, kept)) blank(start, end);
    } else {
      // The semicolon keeps the statements on either side apart.
      blank(statements[index - 1]?.node.end ?? 0, node.end, ';');
    }
  });
  return stripped;
}
