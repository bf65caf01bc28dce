// TypeScript's own assignability cannot compare two versions of a library: classes with private
// members never match, methods may narrow their parameters, and optional members may vanish.
import ts from 'typescript';
import {
  isOptional,
  isReadonly,
  isSealed,
  partsOf,
  propertiesOf,
  visibilityOf,
  writtenTypeOf,
} from './type-facts.mjs';

/** Users give values of the type to the library, so it must accept all that it did. */
export const GIVEN = 'given';
/** Users receive values of the type, so it must offer all that it did, and nothing unexpected. */
export const RECEIVED = 'received';

const opposite = (role) => (role === GIVEN ? RECEIVED : GIVEN);
const is = (type, flag) => Boolean(type.flags & ts.TypeFlags[flag]);
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const nameOf = (type) => (type.aliasSymbol ?? type.symbol)?.name;
const isObject = (type) =>
  type.isIntersection() ? type.types.every(isObject) : is(type, 'Object');
const shortest = (lists) => lists.reduce((a, b) => (b.length < a.length ? b : a));

/** Compares an `old` type with the `next`. Each method lists what broke, where `at` names the place. */
export class Comparison {
  #checker;
  #isOwn;
  #results = new Map();

  constructor(checker, isOwn) {
    this.#checker = checker;
    this.#isOwn = isOwn;
  }

  compare(old, next, role, at) {
    if (old === next) return [];
    const key = `${old.id} ${next.id} ${role}`;
    if (!this.#results.has(key)) {
      // A type that refers to itself passes for now, and is judged by its other members.
      this.#results.set(key, []);
      this.#results.set(key, [...new Set(this.#compareByKind(old, next, role, at))]);
    }
    return this.#results.get(key);
  }

  #compareByKind(old, next, role, at) {
    const changed = () => [`${at} was ${this.#show(old)}, and is now ${this.#show(next)}`];
    if (is(next, 'Any') || (role === GIVEN && is(next, 'Unknown'))) return [];
    if (is(old, 'Any')) return changed();
    if (is(old, 'Void') || (role === RECEIVED && is(old, 'Unknown')))
      return role === RECEIVED || membersOf(next).includes(old) ? [] : changed();

    const [oldGeneric, nextGeneric] = [this.#asGeneric(old), this.#asGeneric(next)];
    if (oldGeneric && oldGeneric.name === nextGeneric?.name) {
      return [
        ...this.compare(oldGeneric.definition, nextGeneric.definition, role, oldGeneric.name),
        ...this.#compareEach(oldGeneric.args, nextGeneric.args, role, at),
      ];
    }
    if (old.isUnion() || next.isUnion()) return this.#compareUnions(old, next, role, at);

    const [oldParts, nextParts] = [partsOf(this.#checker, old), partsOf(this.#checker, next)];
    if (oldParts || nextParts) {
      if (oldParts?.form !== nextParts?.form) return changed();
      return this.#compareEach(oldParts.types, nextParts.types, role, at);
    }

    const isWrittenOut = (type) =>
      isObject(type) && (!type.symbol || this.#isOwn(type.symbol) || /^__/.test(type.symbol.name));
    const [from, to] = role === GIVEN ? [old, next] : [next, old];
    if (this.#checker.isArrayType(old) && this.#checker.isArrayType(next)) {
      if (nameOf(from) === 'ReadonlyArray' && nameOf(to) === 'Array') return changed();
      return this.#compareEach(...[old, next].map(this.#checker.getTypeArguments), role, at);
    }
    if (isWrittenOut(old) && isWrittenOut(next)) return this.#compareObjects(old, next, role, at);
    return this.#checker.isTypeAssignableTo(from, to) ? [] : changed();
  }

  #show(type) {
    return this.#checker.typeToString(type).replace(/import\(".*?"\)\./g, '');
  }

  /** A use of a generic type is compared by its definition and arguments, as it may expand for ever. */
  #asGeneric(type) {
    const { aliasSymbol, aliasTypeArguments, target } = type;
    if (aliasTypeArguments && this.#isOwn(aliasSymbol)) {
      const definition = this.#checker.getDeclaredTypeOfSymbol(aliasSymbol);
      if (definition !== type)
        return { name: aliasSymbol.name, definition, args: aliasTypeArguments };
    }
    if (!(type.objectFlags & ts.ObjectFlags.Reference) || target === type) return undefined;
    if (this.#checker.isArrayType(type) || this.#checker.isTupleType(type)) return undefined;
    const args = this.#checker.getTypeArguments(type).slice(0, target.typeParameters?.length ?? 0);
    return { name: target.symbol.name, definition: target, args };
  }

  #compareEach(olds, nexts, role, at) {
    return olds.flatMap((old, index) =>
      nexts[index] ? this.compare(old, nexts[index], role, at) : [],
    );
  }

  #compareUnions(old, next, role, at) {
    const [olds, nexts] = [membersOf(old), membersOf(next)];
    const unmatched = (type, others, compare, verb) => {
      if (others.includes(type)) return [];
      // A member that has changed within is reported by that change.
      const alike = others.filter((other) => nameOf(type) && nameOf(other) === nameOf(type));
      if (alike.length) return shortest(alike.map(compare));
      const hasMatch = others.some((other) => !compare(other).length);
      return hasMatch ? [] : [`${at} ${verb} ${this.#show(type)}`];
    };
    const lost = olds.flatMap((one) =>
      unmatched(one, nexts, (other) => this.compare(one, other, role, at), 'has lost'),
    );
    if (role === GIVEN) return lost;

    // A list of keywords, such as a tag's variants, may grow.
    const isKeyword = (type) => type.isStringLiteral() && olds.some((one) => one.isStringLiteral());
    const gained = nexts
      .filter((one) => !isKeyword(one))
      .flatMap((one) =>
        unmatched(one, olds, (other) => this.compare(other, one, role, at), 'may now be'),
      );
    return [...lost, ...gained];
  }

  #compareObjects(old, next, usualRole, place) {
    const checker = this.#checker;
    const at = next.isClassOrInterface() ? next.symbol.name : place;
    const role = isSealed(next) ? RECEIVED : usualRole;
    const before = propertiesOf(checker, old);
    const isDemanded = (property) =>
      role === GIVEN
        ? !isOptional(property)
        : property.declarations?.some(
            (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract,
          );
    const added = [...propertiesOf(checker, next)]
      .filter(([name, property]) => !before.has(name) && isDemanded(property))
      .map(([name]) => `${at}.${name} is new and required`);

    const indexes = checker.getIndexInfosOfType(old).flatMap(({ keyType, type }) => {
      const now = checker
        .getIndexInfosOfType(next)
        .find((info) => checker.isTypeAssignableTo(keyType, info.keyType));
      const place = `${at}[${this.#show(keyType)}]`;
      return now ? this.compare(type, now.type, role, place) : `${place} is gone`;
    });

    const calls = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) => {
      const overloads = checker.getSignaturesOfType(next, kind);
      return checker.getSignaturesOfType(old, kind).flatMap((signature) => {
        if (!overloads.length) return `${at} can no longer be called`;
        return shortest(overloads.map((one) => this.#compareSignatures(signature, one, role, at)));
      });
    });
    return [...this.compareProperties(old, next, role, at), ...added, ...indexes, ...calls];
  }

  compareProperties(old, next, role, owner) {
    const checker = this.#checker;
    const now = propertiesOf(checker, next);
    return [...propertiesOf(checker, old)].flatMap(([name, before]) => {
      const [after, at] = [now.get(name), `${owner}.${name}`];
      if (!after) return `${at} is gone`;
      if (visibilityOf(after) < visibilityOf(before)) return `${at} is no longer public`;
      if (role === GIVEN && isOptional(before) && !isOptional(after))
        return `${at} is now required`;

      const both = (read) => [read(before), read(after)];
      const found = this.compare(...both(checker.getTypeOfSymbol), role, at);
      const isMethod = before.flags & ts.SymbolFlags.Method;
      if (found.length || role === GIVEN || isMethod || isReadonly(before)) return found;
      if (isReadonly(after)) return `${at} is now read-only`;
      // What is written to a property of an element is given to the library.
      if (!isSealed(next) || name === 'prototype') return [];
      return this.compare(...both((one) => writtenTypeOf(checker, one)), GIVEN, at);
    });
  }

  #compareSignatures(old, next, role, at) {
    const checker = this.#checker;
    const takesAny = ({ declaration }) => declaration && ts.hasRestParameter(declaration);
    const parameters = old.parameters.flatMap(({ name }, index) => {
      if (index >= next.parameters.length && !takesAny(next)) return `${at}(${name}) is gone`;
      const types = [old, next].map((signature) => checker.getParameterType(signature, index));
      return this.compare(...types, opposite(role), `${at}(${name})`);
    });
    const needsMore = role === RECEIVED && next.minArgumentCount > old.minArgumentCount;
    return [
      ...(needsMore ? [`${at}() needs more arguments`] : []),
      ...this.compareTypeParameters(old.declaration, next.declaration, at),
      ...parameters,
      ...this.compare(old.getReturnType(), next.getReturnType(), role, `${at}()`),
    ];
  }

  /** Takes the declarations of a generic function or type. */
  compareTypeParameters(old, next, owner) {
    const [olds, nexts] = [old, next].map((node) => node?.typeParameters ?? []);
    const needed = (list) => list.filter((parameter) => !parameter.default).length;
    if (olds.length && needed(nexts) > needed(olds)) return [`${owner} needs more type arguments`];
    const constraintOf = ({ constraint }) =>
      constraint ? this.#checker.getTypeFromTypeNode(constraint) : this.#checker.getUnknownType();
    return olds.flatMap((parameter, index) => {
      const at = `${owner}<${parameter.name.text}>`;
      if (!nexts[index]) return `${at} is gone`;
      return this.compare(constraintOf(parameter), constraintOf(nexts[index]), GIVEN, at);
    });
  }
}
