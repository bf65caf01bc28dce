// Works out which strings an expression can be.
import ts from 'typescript';
import { declarationOf } from './reach.mjs';

/** Stands for text that is known only at run time. */
export const UNKNOWN = '*';

/** Methods whose result is made of the items of what they are called on. */
const passesItemsOn = new Set(['join', 'filter', 'flatMap']);

const nameOfCallee = ({ expression }) => expression.name ?? expression;

/**
 * Returns a function that lists an expression's possible values, each as its `text` and the `node`
 * that it is written in. A list stands for its items, and an object for its keys. A parameter is
 * whatever the calls among `nodes` pass.
 */
export function textReader(checker, nodes) {
  const calls = nodes.filter(ts.isCallExpression);

  function passedTo(parameter) {
    const owner = parameter.parent.name ? parameter.parent : parameter.parent.parent;
    const at = parameter.parent.parameters.indexOf(parameter);
    return calls
      .filter((call) => owner.name && nameOfCallee(call).text === owner.name.text)
      .filter((call) => declarationOf(checker, nameOfCallee(call)) === owner)
      .flatMap((call) => call.arguments.slice(at, parameter.dotDotDotToken ? undefined : at + 1));
  }

  /** The expressions that a name gets its value from. */
  function sourcesOf(declaration) {
    if (!declaration) return [];
    if (ts.isParameter(declaration)) return passedTo(declaration);
    if (ts.isBindingElement(declaration) && ts.isArrayBindingPattern(declaration.parent))
      return sourcesOf(declaration.parent.parent);
    if (!ts.isVariableDeclaration(declaration)) return [];
    const statement = declaration.parent.parent;
    if (ts.isForOfStatement(statement) || ts.isForInStatement(statement))
      return [statement.expression];
    const isConstant = declaration.parent.flags & ts.NodeFlags.Const;
    return isConstant && declaration.initializer ? [declaration.initializer] : [];
  }

  /** The expressions that this one takes its value from, if that is plain to see. */
  function originsOf(node) {
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
    if (ts.isArrayLiteralExpression(node)) return node.elements;
    if (ts.isParenthesizedExpression(node) || ts.isSpreadElement(node) || ts.isAsExpression(node))
      return [node.expression];
    if (ts.isIdentifier(node)) return sourcesOf(declarationOf(checker, node));
    if (!ts.isCallExpression(node)) return [];
    if (/^Object\.(keys|entries)$/.test(node.expression.getText())) return [node.arguments[0]];
    if (passesItemsOn.has(nameOfCallee(node).text)) return [node.expression.expression];
    const body = declarationOf(checker, nameOfCallee(node))?.initializer?.body;
    return body && !ts.isBlock(body) ? [body] : [];
  }

  function literalsOf(node) {
    const type = checker.getTypeAtLocation(node);
    const members = type.isUnion() ? type.types : [type];
    // lit-html's `nothing` is a symbol.
    return members
      .filter(({ flags }) => !(flags & (ts.TypeFlags.ESSymbolLike | ts.TypeFlags.Undefined)))
      .map((member) => (member.isStringLiteral() ? member.value : UNKNOWN));
  }

  /** Text with gaps, as in a template, in every way that the gaps can be filled. */
  const interpolate = ([head, ...tails], gaps) =>
    gaps.reduce(
      (texts, gap, at) =>
        texts.flatMap((start) => textsOf(gap).map(({ text }) => start + text + tails[at])),
      [head],
    );

  function textsOf(node) {
    const here = (texts) => texts.map((text) => ({ text, node }));
    if (ts.isStringLiteralLike(node)) return here([node.text]);
    if (ts.isObjectLiteralExpression(node))
      return here(node.properties.map(({ name }) => name?.text ?? UNKNOWN));
    if (ts.isTemplateExpression(node)) {
      const { head, templateSpans: spans } = node;
      return here(
        interpolate(
          [head.text, ...spans.map(({ literal }) => literal.text)],
          spans.map(({ expression }) => expression),
        ),
      );
    }
    const origins = originsOf(node);
    return origins.length ? origins.flatMap(textsOf) : here(literalsOf(node));
  }

  return { textsOf, interpolate };
}
