import { boundNames, type SyntaxNode } from './syntax.js';

/** Members that hold types, and names that refer to no variable. */
const INERT_MEMBERS =
  /^(typeAnnotation|returnType|typeArguments|typeParameters|superTypeArguments|implements|label|meta|exported)$/;
const INERT_NODES = /^(TS(Interface|TypeAlias)Declaration|TSDeclareFunction|MetaProperty)$/;

const isNode = (value: unknown): value is SyntaxNode =>
  typeof (value as SyntaxNode | null)?.type === 'string';

const isFunction = ({ type }: SyntaxNode): boolean =>
  /Function(Declaration|Expression)$/.test(type);

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  return Object.entries(node).flatMap(([member, value]) => {
    const isFixedName = (member === 'key' || member === 'property') && !node.computed;
    return isFixedName || INERT_MEMBERS.test(member) ? [] : [value].flat().filter(isNode);
  });
}

/** A `var` belongs to its function, however deep in blocks it stands. */
function hoistedNames(node: SyntaxNode): string[] {
  const own = node.kind === 'var' ? boundNames(node) : [];
  const inner = childrenOf(node).filter((child) => !isFunction(child));
  return [...own, ...inner.flatMap(hoistedNames)];
}

/** The names that are declared for the extent of a node. */
function ownNames(node: SyntaxNode): string[] {
  if (isFunction(node))
    return [...[node.id, ...node.params!].flatMap(boundNames), ...hoistedNames(node)];
  if (node.type === 'CatchClause') return boundNames(node.param);
  if (node.type === 'ClassExpression') return boundNames(node.id);
  if (node.type === 'SwitchStatement')
    return childrenOf(node).flatMap(childrenOf).flatMap(boundNames);
  if (!/^(BlockStatement|StaticBlock|For(In|Of)?Statement)$/.test(node.type)) return [];
  return childrenOf(node)
    .filter(({ type }) => type.endsWith('Declaration'))
    .flatMap(boundNames);
}

/** The variables from outside a node that its code uses when it runs. */
export function freeNames(node: SyntaxNode): string[] {
  if (INERT_NODES.test(node.type)) return [];
  if (node.type === 'Identifier') return [node.name!];
  const own = ownNames(node);
  return [...new Set(childrenOf(node).flatMap(freeNames))].filter((name) => !own.includes(name));
}
