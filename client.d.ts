// The types of what `tagwright/vite` lets an app import. List "tagwright/client" under `types`.

// Vite's come first: of two patterns that fit, such as *.module.css and *.css, the earlier wins.
/// <reference types="vite/client" />

declare module '*.css' {
  const styles: import('tagwright').CSSResult;
  export default styles;
}

// AssemblyScript's types as JavaScript meets them, in the signatures that a *.as.ts file exports.
type i8 = number;
type i16 = number;
type i32 = number;
type i64 = bigint;
type isize = number;
type u8 = number;
type u16 = number;
type u32 = number;
type u64 = bigint;
type usize = number;
type f32 = number;
type f64 = number;
type bool = boolean;
type StaticArray<Item> = Item[];
type Int64Array = BigInt64Array;
type Uint64Array = BigUint64Array;

/** A conversion to one of AssemblyScript's number types. It exists only in a `*.as.ts` file. */
interface AssemblyScriptNumber<Value> {
  (value: number | bigint | boolean): Value;
  readonly MIN_VALUE: Value;
  readonly MAX_VALUE: Value;
  parse(text: string, radix?: number): Value;
}

declare const i8: AssemblyScriptNumber<i8>;
declare const i16: AssemblyScriptNumber<i16>;
declare const i32: AssemblyScriptNumber<i32>;
declare const i64: AssemblyScriptNumber<i64>;
declare const u8: AssemblyScriptNumber<u8>;
declare const u16: AssemblyScriptNumber<u16>;
declare const u32: AssemblyScriptNumber<u32>;
declare const u64: AssemblyScriptNumber<u64>;
declare const f32: AssemblyScriptNumber<f32>;
declare const f64: AssemblyScriptNumber<f64>;

/** An array of fixed length. It exists only in a `*.as.ts` file. */
declare const StaticArray: new <Item>(length: number) => StaticArray<Item>;

/** Leaves out the bounds checks of an array access. It exists only in a `*.as.ts` file. */
declare function unchecked<Value>(access: Value): Value;
