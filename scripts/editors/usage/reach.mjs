// Finds the code that a tag can run, as a bundler would, but down to the method.
import ts from 'typescript';

const followedFiles = /(^|\/)(components|src\/(element|form-associated))\//;

/** Called by the browser, so that no code names it. */
const hook = /Callback$|^handleEvent$/;

const isTagClass = (node) =>
  ts.isClassDeclaration(node) &&
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'tag');

const isCallable = (member) => ts.isMethodDeclaration(member) || ts.isAccessor(member);

const isPublic = (member) =>
  !ts.isPrivateIdentifier(member.name) &&
  !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier);

const isTopLevel = (node) =>
  ts.isSourceFile(
    ts.isVariableDeclaration(node) ? (node.parent.parent.parent ?? node) : (node.parent ?? node),
  );

export function declarationOf(checker, node) {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

function lineageOf(checker, classNode) {
  const heritage = classNode.heritageClauses?.find(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  );
  const base = heritage && declarationOf(checker, heritage.types[0].expression);
  return [classNode, ...(base && ts.isClassDeclaration(base) ? lineageOf(checker, base) : [])];
}

/**
 * Every syntax node within reach of a tag's class. A method counts once its name is read from any
 * object, unless a subclass overrides it without calling it. Other tags answer for themselves.
 */
export function reach(checker, tagClass) {
  const nodes = new Set();
  const namesRead = new Set();
  const classes = new Set();
  /** The methods that wait for their name to be read. */
  const methods = [];

  function enterClass(classNode) {
    if (classes.has(classNode)) return;
    const overridden = new Set();
    for (const ancestor of lineageOf(checker, classNode)) {
      classes.add(ancestor);
      for (const member of ancestor.members) {
        if (!isCallable(member)) visit(member);
        else if (overridden.has(member.name.text)) continue;
        else if (hook.test(member.name.text) || (classNode === tagClass && isPublic(member)))
          visit(member);
        else methods.push(member);
      }
      for (const { name } of ancestor.members.filter(isCallable))
        if (!ts.isPrivateIdentifier(name)) overridden.add(name.text);
    }
  }

  function follow(declaration) {
    if (!declaration || !followedFiles.test(declaration.getSourceFile().fileName)) return;
    if (!isTopLevel(declaration) || isTagClass(declaration)) return;
    if (ts.isClassDeclaration(declaration)) enterClass(declaration);
    else visit(declaration);
  }

  function visit(node) {
    if (nodes.has(node) || ts.isTypeNode(node)) return;
    nodes.add(node);
    if (ts.isPropertyAccessExpression(node)) {
      namesRead.add(node.name.text);
      if (node.expression.kind !== ts.SyntaxKind.SuperKeyword) return visit(node.expression);
      return checker.getSymbolAtLocation(node)?.declarations.forEach(visit);
    }
    if (ts.isBindingElement(node)) namesRead.add((node.propertyName ?? node.name).text);
    // To ask what class a thing is of runs none of that class's code.
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
      return visit(node.left);
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      const module = checker.getSymbolAtLocation(node.arguments[0]);
      for (const exported of module ? checker.getExportsOfModule(module) : [])
        follow(exported.valueDeclaration);
    }
    if (ts.isIdentifier(node)) follow(declarationOf(checker, node));
    ts.forEachChild(node, (child) => void visit(child));
  }

  // The bases are entered first, so that a mention of one cannot bring back what is overridden.
  for (const ancestor of lineageOf(checker, tagClass).slice(1)) classes.add(ancestor);
  enterClass(tagClass);
  for (let size = -1; size !== nodes.size;) {
    size = nodes.size;
    for (const method of methods) if (namesRead.has(method.name.text)) visit(method);
  }
  return [...nodes];
}
