import * as vite from 'vite';

/** A node of the syntax tree, with the members that are looked at here. */
export interface SyntaxNode {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  kind?: string;
  computed?: boolean;
  exportKind?: string;
  id?: SyntaxNode | null;
  key?: SyntaxNode;
  left?: SyntaxNode;
  init?: SyntaxNode | null;
  local?: SyntaxNode;
  param?: SyntaxNode | null;
  source?: SyntaxNode | null;
  argument?: SyntaxNode;
  exported?: SyntaxNode | null;
  expression?: SyntaxNode;
  declaration?: SyntaxNode | null;
  body?: SyntaxNode | SyntaxNode[];
  params?: SyntaxNode[];
  elements?: (SyntaxNode | null)[];
  properties?: SyntaxNode[];
  specifiers?: SyntaxNode[];
  declarations?: SyntaxNode[];
}

/** A fault in a source file, with its place in the form that Vite's overlay reads. */
export class SourceError extends SyntaxError {
  readonly id: string;
  readonly loc: { file: string; line: number; column: number };
  readonly frame: string;

  constructor(message: string, file: string, source: string, offset: number) {
    super(message);
    const before = source.slice(0, offset).split('\n');
    const [line, column] = [before.length, before.at(-1)!.length + 1];
    const gutter = `${line} | `;
    this.id = file;
    this.loc = { file, line, column };
    this.frame = `${gutter}${source.split('\n')[line - 1]}\n${'^'.padStart(gutter.length + column)}`;
    this.stack = `${message}\n    at ${file}:${line}:${column}`;
  }
}

/** The statements of a module. */
export function parseModule(file: string, source: string): SyntaxNode[] {
  const { program, errors } = vite.parseSync(file, source, { sourceType: 'module' });
  const [error] = errors;
  if (error) throw new SourceError(error.message, file, source, error.labels[0]?.start ?? 0);
  return program.body as unknown as SyntaxNode[];
}

/** The names that a declaration or a destructuring pattern brings into its scope. */
export function boundNames(node: SyntaxNode | null | undefined): string[] {
  if (!node) return [];
  if (node.type === 'Identifier') return [node.name!];
  if (node.type === 'Property') return boundNames(node.value as SyntaxNode);
  if (node.type === 'AssignmentPattern') return boundNames(node.left);
  if (node.type === 'RestElement') return boundNames(node.argument);
  if (/^Import\w*Specifier$/.test(node.type)) return boundNames(node.local);
  if (/^(VariableDeclarator|(Function|Class|TSEnum)Declaration)$/.test(node.type)) {
    return boundNames(node.id);
  }
  if (!/^(VariableDeclaration|(Object|Array)Pattern)$/.test(node.type)) return [];
  return (node.declarations ?? node.properties ?? node.elements!).flatMap(boundNames);
}

export const exportedName = ({ exported }: SyntaxNode): string =>
  exported!.name ?? (exported!.value as string);
