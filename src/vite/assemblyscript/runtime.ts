// Runs in the app, on the client and the server. It is bundled by its path, so it imports nothing.

/** What a parameter takes. */
export interface ValueType {
  kind: 'integer' | 'number' | 'bigint' | 'boolean' | 'string' | 'array' | 'object' | 'any';
  nullable?: true;
  /** Of an integer or a bigint. */
  bits?: number;
  unsigned?: true;
  /** Of an array. */
  item?: ValueType;
}

export interface Signature {
  parameters: [name: string, type: ValueType][];
  required: number;
}

/** A module's exports, as AssemblyScript's bindings adapt them. */
export interface Instance {
  [name: string]: unknown;
  __setArgumentsLength?(count: number): void;
  __stackPointer?: WebAssembly.Global;
}

export function compile(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}

function describe(value: unknown): string {
  if (value == null || typeof value === 'number') return String(value);
  return typeof value === 'bigint' ? `${value}n` : `of type ${typeof value}`;
}

/** Says how `value` fails to be a `type`, if it does. WebAssembly would quietly make it one. */
function mismatch(value: unknown, type: ValueType): string | undefined {
  const { kind, bits = 0, unsigned } = type;
  if (kind === 'any' || (value == null && type.nullable)) return undefined;
  let expected = kind === 'array' || kind === 'object' ? `an ${kind}` : `a ${kind}`;

  if (kind === 'array') {
    if (ArrayBuffer.isView(value) && value.constructor.name === typedArrayOf(type.item!)) return;
    if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      const items = value as unknown[];
      for (let at = 0; at < items.length; at++) {
        const problem = mismatch(items[at], type.item!);
        if (problem) return `[${at}]${problem}`;
      }
      return undefined;
    }
  } else if (bits) {
    const end = 2 ** (unsigned ? bits : bits - 1);
    const start = unsigned ? 0 : -end;
    const isWhole = kind === 'bigint' ? typeof value === kind : Number.isInteger(value);
    if (isWhole && (value as number) >= start && (value as number) < end) return undefined;
    expected = `${kind === 'bigint' ? expected : 'an integer'} from ${BigInt(start)} to ${BigInt(end) - 1n}`;
  } else if (typeof value === kind && value !== null) {
    return undefined;
  }
  return ` must be ${expected}, but is ${describe(value)}`;
}

/** The typed array whose every item is a `type`, so that none needs looking at. */
function typedArrayOf({ kind, bits, unsigned }: ValueType): string | undefined {
  if (kind === 'number') return 'Float64Array';
  return kind === 'integer' ? `${unsigned ? 'Uint' : 'Int'}${bits}Array` : undefined;
}

/** A form calls a rule with `(value, values, { signal })`, and an empty number or date is null. */
function isEmptyField([value, , context]: unknown[]): boolean {
  return value == null && typeof context === 'object' && context !== null && 'signal' in context;
}

/** The exported function `name`, with its arguments checked and any extra ones dropped. */
export function expose(
  instance: Instance,
  name: string,
  { parameters, required }: Signature,
): (...given: unknown[]) => unknown {
  const call = instance[name] as (...values: unknown[]) => unknown;
  const stack = instance.__stackPointer;

  return (...given) => {
    let count = parameters.length;
    while (count > required && given[count - 1] === undefined) count--;
    for (let at = 0; at < count; at++) {
      const [parameter, type] = parameters[at]!;
      const problem = mismatch(given[at], type);
      if (!problem) continue;
      if (parameters.length === 1 && isEmptyField(given)) return null;
      throw new TypeError(`${name}(): ${parameter}${problem}.`);
    }

    given.length = count;
    if (required < parameters.length) instance.__setArgumentsLength!(count);
    const top = stack?.value;
    try {
      return call(...given);
    } catch (error) {
      // A throw does not unwind the module's own stack, which enough of them would use up.
      if (stack) stack.value = top;
      throw error;
    }
  };
}
