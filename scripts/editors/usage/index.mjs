// Reads from the source which slots, parts, states and events a tag has, whatever its comment says.
import ts from 'typescript';
import { reach } from './reach.mjs';
import { UNKNOWN, textReader } from './texts.mjs';

/** In a template's markup, where the expression of this number was. */
const gap = /\uE000(\d+)\uE000/;

const attributePattern = (name) => new RegExp(`\\s${name}=(?:"([^"]*)"|([^\\s>]+))`, 'g');

function placeOf(node) {
  const source = node.getSourceFile();
  return `${source.fileName}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}

function usageIn(checker, nodes) {
  const { textsOf, interpolate } = textReader(checker, nodes);
  const usage = { slots: new Map(), cssParts: new Map(), cssStates: new Map(), events: new Map() };

  function note(list, name, node, facts) {
    if (name === UNKNOWN) {
      throw new Error(
        `${placeOf(node)}: cannot tell what this adds to ${list}. Give it a type of string literals.`,
      );
    }
    usage[list].set(name, { place: placeOf(node), ...facts });
  }

  function readTemplate(template) {
    const spans = template.templateSpans ?? [];
    const markup =
      (template.head ?? template).text +
      spans.map(({ literal }, at) => `\uE000${at}\uE000${literal.text}`).join('');
    const valuesOf = (name, text) =>
      [...text.matchAll(attributePattern(name))].flatMap(([, quoted, bare]) => {
        const pieces = (quoted ?? bare).split(gap);
        return interpolate(
          pieces.filter((_, at) => at % 2 === 0),
          pieces.filter((_, at) => at % 2 === 1).map((index) => spans[index].expression),
        );
      });

    for (const name of valuesOf('part', markup).join(' ').match(/\S+/g) ?? [])
      note('cssParts', name, template);
    for (const [slot] of markup.matchAll(/<slot\b[^>]*/g)) {
      const names = valuesOf('name', slot);
      for (const name of names.length ? names : ['']) note('slots', name, template);
    }
  }

  function readEvent(construction) {
    // A copy of an event that is passed on is none of the tag's own.
    if (construction.arguments[0].getText() === 'event.type') return;
    const saysBubbles = (call) => /\bbubbles: true\b/.test(call?.getText());
    for (const { text, node } of textsOf(construction.arguments[0])) {
      const call = ts.findAncestor(node, ts.isCallExpression);
      note('events', text, node, { bubbles: saysBubbles(construction) || saysBubbles(call) });
    }
  }

  /** As in `internals.states.add(name)` and `setAttribute('part', name)`. */
  function readTokens({ expression: method, arguments: [token, value] }) {
    if (method.name?.text === 'setAttribute' && token?.text === 'part')
      for (const { text, node } of textsOf(value)) note('cssParts', text, node);
    const list = { states: 'cssStates', part: 'cssParts' }[method.expression?.name?.text];
    if (!list || !token || !/\b(add|toggle)\b/.test(method.getText())) return;
    for (const { text, node } of textsOf(token)) note(list, text, node);
  }

  for (const node of nodes) {
    if (ts.isTaggedTemplateExpression(node) && /^(html|svg)$/.test(node.tag.text))
      readTemplate(node.template);
    else if (ts.isNewExpression(node) && /Event$/.test(node.expression.text)) readEvent(node);
    else if (ts.isCallExpression(node)) readTokens(node);
  }
  return usage;
}

/**
 * Returns a function that gives, for a class in one of these files, a map for each list of the
 * manifest: from a name to the `place` that uses it and, for an event, whether it `bubbles`.
 */
export function usageReader(paths) {
  const program = ts.createProgram(paths, {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  return (path, className) => {
    const tagClass = program
      .getSourceFile(path)
      .statements.find((node) => ts.isClassDeclaration(node) && node.name.text === className);
    return usageIn(checker, reach(checker, tagClass));
  };
}
