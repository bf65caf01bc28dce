import {
  CommonFlags,
  ElementKind,
  type Declaration,
  type Range,
  type SourceFile,
  type Type,
} from './peer.js';
import type { Signature, ValueType } from './runtime.js';

export type Export =
  | { kind: 'function'; name: string; signature: Signature }
  | { kind: 'constant' | 'enum'; name: string };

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

function declarationsOf(file: SourceFile, seen = new Set<SourceFile>()): [string, Declaration][] {
  if (seen.has(file)) return [];
  seen.add(file);
  const starred = (file.exportsStar ?? []).flatMap((other) => declarationsOf(other, seen));
  return [...starred, ...(file.exports ?? [])];
}

/** What a compiled file offers to JavaScript. `refuse` is told of an export that cannot work. */
export function exportsOf(
  file: SourceFile,
  refuse: (message: string, at: Range) => void,
): Export[] {
  return [...new Map(declarationsOf(file))].flatMap(([name, element]): Export | [] => {
    if (element.kind === ElementKind.Enum) return { kind: 'enum', name };
    if (element.kind === ElementKind.Global) {
      if (element.is(CommonFlags.Const)) return { kind: 'constant', name };
      refuse(
        `JavaScript would not see "${name}" change. Make it a const, or export a function that returns it.`,
        element.identifierNode.range,
      );
    }
    // Classes and generic functions are not exported by WebAssembly.
    const instance = element.kind === ElementKind.FunctionPrototype && element.instances?.get('');
    if (!instance) return [];
    const { parameterTypes, requiredParameters: required } = instance.signature;
    const parameters = parameterTypes.map((type, at): [string, ValueType] => [
      instance.getParameterName(at),
      valueTypeOf(type),
    ]);
    return { kind: 'function', name, signature: { parameters, required } };
  });
}
