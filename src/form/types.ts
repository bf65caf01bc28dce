import type { Messages } from './messages/messages.js';
import type { Limits } from './parse/read-input.js';
import type { StandardSchema } from './model/schema.js';
import type { FieldType, Rules } from './rules/validator.js';

/** Objects that are one value, not a group of fields. */
type Single = Date | Blob | ((...parameters: never[]) => unknown);

/** Recursive types stop being spelt out at this depth, and any path below is accepted. */
type MaxDepth = 8;

type PathsOf<T, Index extends string | number, Depth extends unknown[] = []> = unknown extends T
  ? string
  : T extends Single
    ? never
    : T extends object
      ? Depth['length'] extends MaxDepth
        ? string
        : T extends readonly (infer Row)[]
          ? `${Index}` | `${Index}.${PathsOf<Row, Index, [...Depth, 0]>}`
          : {
              [Key in keyof T & (string | number)]:
                `${Key}` | `${Key}.${PathsOf<T[Key], Index, [...Depth, 0]>}`;
            }[keyof T & (string | number)]
      : never;

/** Every path into `Values`, such as `address.city` and `items.0.qty`. */
export type Path<Values> = PathsOf<Values, number>;

/** A path in a definition, where `*` stands for every row. */
export type RulePath<Values> = PathsOf<Values, number | '*'>;

type Step<T, Key extends string> = unknown extends T
  ? T
  : T extends readonly (infer Row)[]
    ? Row
    : Key extends keyof T
      ? T[Key]
      : Key extends `${infer Index extends keyof T & number}`
        ? T[Index]
        : undefined;

export type ValueAt<Values, P extends string> = P extends `${infer Key}.${infer Rest}`
  ? ValueAt<Step<Values, Key>, Rest>
  : Step<Values, P>;

export type DeepPartial<T> = T extends Single | readonly unknown[]
  ? T
  : T extends object
    ? { [Key in keyof T]?: DeepPartial<T[Key]> }
    : T;

/** The path `''` is the form as a whole. */
export type ByPath<Values, T> = { [P in Path<Values> | '']?: T };

export type ValidatorsByPath<Values> = {
  [P in RulePath<Values>]?: Rules<ValueAt<Values, P>, Values>;
};

export interface FormOptions<Values> {
  validators?: ValidatorsByPath<Values>;
  /** Declares what the initial values cannot show, as for a number that starts as `null`. */
  types?: { [P in RulePath<Values>]?: FieldType };
  /** A Standard Schema, such as Zod's or Valibot's, whose issues land on their paths. */
  schema?: StandardSchema;
  /** Rewords built-in messages for single fields. */
  messages?: { [P in RulePath<Values>]?: Messages };
  /** The language of messages, and of numbers and dates that are set as text. */
  locale?: string;
  /** Called by `submit()` with valid values. It may call `form.setErrors()` to refuse them. */
  onSubmit?: (values: Values, form: Form<Values>) => unknown;
}

export type SubmitResult<Values> =
  | {
      success: true;
      values: Values;
      errors: ByPath<Values, string>;
      /** What `onSubmit` returned. */ data: unknown;
    }
  | {
      success: false;
      values: Values;
      /** Rule errors and parse errors together. */
      errors: ByPath<Values, string>;
      /** What `onSubmit` threw, or an `AbortError` if the form was reset meanwhile. */
      error?: unknown;
    };

/** One field's state. Every member is reactive. */
export interface Field<Value = unknown> {
  readonly path: string;
  value: Value;
  /** The parse error, or else the first of `errors`. */
  readonly error: string | undefined;
  readonly errors: readonly string[];
  readonly parseError: string | undefined;
  readonly touched: boolean;
  readonly isDirty: boolean;
  readonly isValid: boolean;
  readonly isValidating: boolean;
}

/** One row of a list. The object is the same for as long as the row lives; its reads are reactive. */
export interface Row<Value = unknown> {
  /** Stays with the row through every move: the key for `each`, React or Vue. */
  readonly key: number;
  readonly index: number;
  readonly path: string;
  readonly value: Value;
}

/** A list field. A row's value, errors and touched state go wherever the row does. */
export interface FieldArray<Value = unknown> {
  readonly rows: readonly Row<Value>[];
  /** Without a value, adds a row whose fields are blank. */
  append(value?: Value): void;
  insert(index: number, value?: Value): void;
  remove(index: number): void;
  move(from: number, to: number): void;
  swap(a: number, b: number): void;
}

type RowOf<List> = unknown extends List
  ? List
  : List extends readonly (infer Item)[]
    ? Item
    : never;

/**
 * A form's live state. Every read is reactive, key by key.
 *
 * @sealed
 */
export interface Form<Values = Record<string, unknown>> {
  /** A live, read-only view. `getValue()` gives a plain copy. */
  readonly values: Readonly<Values>;
  /** The first message of each field that has one. */
  readonly errors: Readonly<ByPath<Values, string>>;
  /** The fields whose text cannot be read as their type. Their rules do not run. */
  readonly parseErrors: Readonly<ByPath<Values, string>>;
  readonly touched: Readonly<ByPath<Values, boolean>>;
  /** No errors of either kind, and no check still running. */
  readonly isValid: boolean;
  /** Whether the values differ from the initial ones. */
  readonly isDirty: boolean;
  readonly isValidating: boolean;
  readonly isSubmitting: boolean;
  readonly submitCount: number;

  field<P extends Path<Values>>(path: P): Field<ValueAt<Values, P>>;
  array<P extends Path<Values>>(
    path: P & ([RowOf<ValueAt<Values, P>>] extends [never] ? never : unknown),
  ): FieldArray<RowOf<ValueAt<Values, P>>>;
  errorsOf(path: Path<Values> | ''): string[];
  /** Without a path: whether any field has an error. */
  hasError(path?: Path<Values> | ''): boolean;

  getValue(): Values;
  getValue<P extends Path<Values>>(path: P): ValueAt<Values, P>;
  setValue<P extends Path<Values>>(path: P, value: ValueAt<Values, P>): void;
  /** Merges objects into the values. A list is replaced whole. */
  setValues(values: DeepPartial<Values>): void;
  setTouched(path: Path<Values>, isTouched?: boolean): void;
  /** Changes the language. Its messages must have been loaded with `loadLocale`. */
  setLocale(locale: string): void;

  /** Adds an error that stays until the field changes, or until the next submit if set during one. */
  setError(path: Path<Values> | '', message: string | readonly string[] | null | undefined): void;
  setErrors(errors: ByPath<Values, string | readonly string[] | null>): void;
  /** Removes what `setError` added. A failing rule goes on failing. */
  clearError(path: Path<Values> | ''): void;
  clearErrors(): void;

  /** Adds rules, and returns a function that takes them away again. */
  addValidators<P extends RulePath<Values>>(
    path: P,
    rules: Rules<ValueAt<Values, P>, Values>,
  ): () => void;
  addValidators(validators: ValidatorsByPath<Values>): () => void;
  /** Waits for the checks on the field and on those below it, and says whether they are valid. */
  validateField(path: Path<Values>): Promise<boolean>;
  validate(): Promise<boolean>;

  /** Returns to the initial values, after merging `initial` into them if it is given. */
  reset(initial?: DeepPartial<Values>): void;
  /**
   * Makes the values of the last submit the initial ones, after merging `record` into them if it is
   * given. Edits made since that submit stay, and keep the form dirty.
   */
  markSaved(record?: unknown): void;
  /** Never rejects. While one submit runs, another call gets the same promise. */
  submit(): Promise<SubmitResult<Values>>;
}

export interface ParseOptions extends Limits {
  /** The language of messages, numbers and dates. An `Accept-Language` header will do. */
  locale?: string;
  /**
   * How to read a number that could be either, as `1.234` is in German. The tags and native number
   * inputs send `canonical` ones, which is the default. Plain text inputs send `local` ones.
   */
  numbers?: 'canonical' | 'local';
}

export interface ParseResult<Values> {
  success: boolean;
  /** After a failure, a field whose text could not be read holds that text. */
  values: Values;
  /** Sent back as `{ errors }` with a 4xx status, these land on the fields of `<x-form fetch>`. */
  errors: ByPath<Values, string>;
}

export interface FormDefinition<Values = Record<string, unknown>> {
  readonly initial: Values;
  readonly options: FormOptions<Values>;
  /** Makes a form. `validators` and `types` given here add to the definition's. */
  create(options?: FormOptions<Values>): Form<Values>;
  /** Reads a request's form data, query or JSON, and runs every rule on it. */
  parse(input: unknown, options?: ParseOptions): Promise<ParseResult<Values>>;
}
