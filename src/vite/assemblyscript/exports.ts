import {
  Enum,
  FunctionPrototype,
  Global,
  type DeclaredElement,
  type File,
  type Range,
  type Type,
} from 'assemblyscript';
import type { Signature, ValueType } from './runtime.js';

export type Export =
  | { kind: 'function'; name: string; signature: Signature }
  | { kind: 'constant' | 'enum'; name: string };

/** AssemblyScript's `CommonFlags.Const`, an enum that cannot be imported. */
const CONST_FLAG = 8;

function valueTypeOf(type: Type): ValueType {
  if (type.isBooleanValue) return { kind: 'boolean' };
  if (type.isFloatValue) return { kind: 'number' };
  if (type.isIntegerValue) {
    const kind = type.size === 64 ? 'bigint' : 'integer';
    return { kind, bits: type.size, unsigned: type.isUnsignedIntegerValue || undefined };
  }
  const reference = type.getClass();
  if (!reference) return { kind: 'any' };
  const { program } = reference;
  const nullable = type.isNullableReference || undefined;
  if (reference === program.stringInstance) return { kind: 'string', nullable };
  const isTypedArray = reference.isBuiltinArray;
  const isList = [program.arrayPrototype, program.staticArrayPrototype].includes(
    reference.prototype,
  );
  if (!isTypedArray && !isList) return { kind: 'object', nullable };
  return { kind: 'array', nullable, item: valueTypeOf(reference.getArrayValueType()) };
}

function declarationsOf(file: File, seen = new Set<File>()): [string, DeclaredElement][] {
  if (seen.has(file)) return [];
  seen.add(file);
  const starred = (file.exportsStar ?? []).flatMap((other) => declarationsOf(other, seen));
  return [...starred, ...(file.exports ?? [])];
}

/** What a compiled file offers to JavaScript. `refuse` is told of an export that cannot work. */
export function exportsOf(file: File, refuse: (message: string, at: Range) => void): Export[] {
  return [...new Map(declarationsOf(file))].flatMap(([name, element]): Export | [] => {
    if (element instanceof Enum) return { kind: 'enum', name };
    if (element instanceof Global) {
      if (element.is(CONST_FLAG)) return { kind: 'constant', name };
      refuse(
        `JavaScript would not see "${name}" change. Make it a const, or export a function that returns it.`,
        element.identifierNode.range,
      );
    }
    if (!(element instanceof FunctionPrototype)) return [];
    // A generic function has no instance under this key.
    const instance = element.instances?.get('');
    if (!instance) return [];
    const { parameterTypes, requiredParameters: required } = instance.signature;
    const parameters = parameterTypes.map((type, at): [string, ValueType] => [
      instance.getParameterName(at),
      valueTypeOf(type),
    ]);
    return { kind: 'function', name, signature: { parameters, required } };
  });
}
