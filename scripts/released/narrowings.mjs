// Finds where today's declarations would refuse a program that the released ones accepted.
import ts from 'typescript';
import { Comparison, GIVEN, RECEIVED } from './comparison.mjs';
import { loadVersions } from './program.mjs';

const { Alias, Module, Type, Value } = ts.SymbolFlags;

/** Each narrowing, as a sentence that starts with the name of what has changed. */
export function findNarrowings(released, current) {
  const { checker, entriesOf, additionsOf, isOwn } = loadVersions({
    Released: released,
    Current: current,
  });
  const types = new Comparison(checker, isOwn);
  const resolve = (symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (module) =>
    new Map(
      (module ? checker.getExportsOfModule(module) : []).map((one) => [one.name, resolve(one)]),
    );

  function compareModules(before, after, prefix, isAddition) {
    const now = exportsOf(after);
    return [...exportsOf(before)].flatMap(([name, old]) => {
      const [next, at] = [now.get(name), prefix + name];
      if (!next || [Type, Value].some((kind) => old.flags & kind && !(next.flags & kind)))
        return `${at} is gone`;
      if (old.flags & Module) return compareModules(old, next, `${at} `, isAddition);

      const both = (read) => [read(old), read(next)];
      const found = [];
      if (old.flags & Value)
        found.push(types.compare(...both(checker.getTypeOfSymbol), RECEIVED, at));
      if (old.flags & Type) {
        const declared = both(checker.getDeclaredTypeOfSymbol);
        found.push(types.compareTypeParameters(old.declarations[0], next.declarations[0], at));
        // An interface such as the map of tag names may grow, although users write to its types.
        if (isAddition) found.push(types.compareProperties(...declared, GIVEN, at));
        else found.push(types.compare(...declared, GIVEN, at));
      }
      return found.flat();
    });
  }

  const found = [
    ...compareModules(entriesOf('Released'), entriesOf('Current'), '', false),
    ...compareModules(additionsOf('Released'), additionsOf('Current'), '', true),
  ];
  return [...new Set(found)];
}
