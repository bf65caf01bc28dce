// Questions about one type or property, for the comparison of two.
import ts from 'typescript';

const { Private, Protected, Readonly } = ts.ModifierFlags;
const modifiersOf = ({ declarations }) =>
  declarations?.[0] ? ts.getCombinedModifierFlags(declarations[0]) : 0;

export const isOptional = (property) => Boolean(property.flags & ts.SymbolFlags.Optional);

export function isReadonly(property) {
  const hasOnlyGetter = (property.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
  return Boolean(
    hasOnlyGetter ||
    modifiersOf(property) & Readonly ||
    ts.getCheckFlags(property) & ts.CheckFlags.Readonly,
  );
}

/** What may be assigned to a property, which a setter can make more than what is read. */
export function writtenTypeOf(checker, property) {
  const setter = property.declarations?.find(ts.isSetAccessor);
  return setter
    ? checker.getTypeAtLocation(setter.parameters[0])
    : checker.getTypeOfSymbol(property);
}

export const visibilityOf = (property) => (modifiersOf(property) & Protected ? 0 : 1);

/** Whether only the library makes values of this type. Such a type may gain members. */
export function isSealed({ symbol, aliasSymbol }) {
  const hasTag = (one) => one?.getJsDocTags().some(({ name }) => name === 'sealed');
  return Boolean(symbol?.flags & ts.SymbolFlags.Class || hasTag(symbol) || hasTag(aliasSymbol));
}

/** The properties that users can reach, by name. A symbol's name loses the number that it is given. */
export const propertiesOf = (checker, type) =>
  new Map(
    checker
      .getPropertiesOfType(type)
      .filter((property) => !property.name.startsWith('#') && !(modifiersOf(property) & Private))
      .map((property) => [property.name.replace(/^__@(.*)@\d+$/, '[$1]'), property]),
  );

/**
 * For a type that has no members to compare, mostly because it waits for a type argument: its
 * `form`, and the `types` that it is made of. Two such types match if both of those do.
 */
export function partsOf(checker, type) {
  const is = (flag) => type.flags & ts.TypeFlags[flag];
  const parts = (form, ...types) => ({ form, types });
  const typesOf = (...nodes) =>
    nodes.flatMap((node) => (node ? checker.getTypeFromTypeNode(node) : []));

  if (is('UniqueESSymbol')) return parts(`symbol ${type.symbol.name}`);
  if (is('TypeParameter')) {
    const node = type.symbol?.declarations?.[0];
    return parts(`parameter ${node?.parent.typeParameters?.indexOf(node) ?? ''}`);
  }
  if (is('Substitution')) return parts('substitution', type.baseType);
  if (is('Index')) return parts('keyof', type.type);
  if (is('StringMapping')) return parts(type.symbol.name, type.type);
  if (is('IndexedAccess')) return parts('access', type.objectType, type.indexType);
  if (is('TemplateLiteral')) return parts(`template ${type.texts.join('${}')}`, ...type.types);
  if (is('Conditional')) {
    const { trueType, falseType } = type.root.node;
    return parts('if', type.checkType, type.extendsType, ...typesOf(trueType, falseType));
  }
  if (checker.isTupleType(type))
    return parts(`tuple ${type.target.elementFlags}`, ...checker.getTypeArguments(type));
  if (
    type.isIntersection() &&
    type.types.some((one) => partsOf(checker, one) || !(one.flags & ts.TypeFlags.Object))
  )
    return parts(`all of ${type.types.length}`, ...type.types);

  const isMapped = type.objectFlags & ts.ObjectFlags.Mapped;
  if (isMapped && !type.getProperties().length && !checker.getIndexInfosOfType(type).length) {
    const { typeParameter, nameType, readonlyToken, questionToken, type: value } = type.declaration;
    const form = `map ${readonlyToken?.kind} ${questionToken?.kind}`;
    return parts(
      form,
      ...typesOf(typeParameter.constraint, nameType, value),
      ...(type.aliasTypeArguments ?? []),
    );
  }
  return undefined;
}
