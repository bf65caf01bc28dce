import { roleOf, type RouteFile } from '../../app/file-routes.js';
import type { Rendering } from '../../app/types.js';
import { METHODS } from '../../server/endpoint.js';
import { SourceError, boundNames, exportedName, parseModule, type SyntaxNode } from './syntax.js';

export type Facts = Pick<RouteFile, 'exports' | 'rendering'>;

const RENDERINGS: readonly unknown[] = ['server', 'client', 'live'] satisfies Rendering[];

/** A file in each role needs at least one of these. */
const NEEDED: Record<string, readonly string[]> = {
  page: ['default', 'action'],
  endpoint: METHODS,
  _middleware: ['default'],
  _404: ['default'],
  _500: ['default'],
};

function exportsOf(statement: SyntaxNode): string[] {
  if (statement.type === 'ExportDefaultDeclaration') return ['default'];
  if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return [];
  const specifiers = statement.specifiers!.filter(({ exportKind }) => exportKind !== 'type');
  return [...boundNames(statement.declaration), ...specifiers.map(exportedName)];
}

/** Looks through `as const` and `satisfies`. */
const literalOf = (node: SyntaxNode | null | undefined): unknown =>
  node?.expression ? literalOf(node.expression) : node?.value;

/** What a route file exports, read without running it: it may need a browser, or a database. */
export function readFacts(name: string, file: string, source: string): Facts {
  const refuse = (message: string, offset = 0): never => {
    throw new SourceError(`app/routes/${name} ${message}`, file, source, offset);
  };
  const statements = parseModule(file, source);
  const exports = statements.flatMap(exportsOf);

  const unnamed = statements.find(
    ({ type, exported, exportKind }) =>
      type === 'ExportAllDeclaration' && !exported && exportKind !== 'type',
  );
  if (unnamed) refuse('must name what it exports, which "export *" does not.', unnamed.start);

  const needed = NEEDED[roleOf(name)];
  if (needed && !needed.some((each) => exports.includes(each))) {
    const hint = 'If it is no route, start its name with "_".';
    refuse(`exports none of: ${needed.join(', ')}. ${hint}`);
  }

  const declarator = statements
    .flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
    .find(({ id }) => id?.name === 'rendering');
  const rendering = exports.includes('rendering') ? literalOf(declarator?.init) : undefined;
  if (exports.includes('rendering') && !RENDERINGS.includes(rendering)) {
    refuse(
      `must spell out its rendering as one of: '${RENDERINGS.join("', '")}'.`,
      declarator?.start,
    );
  }
  return { exports, rendering: rendering as Rendering | undefined };
}
