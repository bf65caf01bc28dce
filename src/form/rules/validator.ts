import { message, type MessageKey, type MessageParameters } from '../messages/messages.js';

/** What a field holds. A `date` is an ISO day, and a `timestamp` is a `Date`. */
export type FieldType =
  'string' | 'number' | 'boolean' | 'date' | 'timestamp' | 'file' | 'list' | 'object';

/** A message. `null`, `undefined` and `''` pass. */
export type Verdict = string | null | undefined | void;

export interface ValidatorContext {
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
  /** The field being validated, such as `items.0.qty`. */
  readonly path?: string;
  readonly type?: FieldType;
  /** The language for messages. */
  readonly locale?: string;
  /** @internal The form's values, for a built-in rule that was not given them. */
  readonly values?: object;
  /** @internal A built-in message in the field's language and wording. */
  say?(key: MessageKey, parameters?: MessageParameters): string;
  /** @internal Resolves after a debounce, or sooner when a submit is waiting. */
  wait?(milliseconds: number): Promise<void>;
}

// A validator written apart from any form cannot know these types, yet must fit every form.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

export interface Validator<Value = Untyped, Values = Untyped> {
  (value: Value, values: Values, context: ValidatorContext): Verdict | PromiseLike<Verdict>;
  /** The `ValidityState` flag that a failure sets on a control. By default, `customError`. */
  flag?: keyof ValidityStateFlags;
  /** @internal Whether it waits for the field's other rules to pass. `false` promises an answer at once. */
  isAsync?: boolean;
  /** @internal Whether it marks its field as one that must not be stored. */
  isSecret?: boolean;
  /** @internal It fails every list that is longer than this. */
  maxItems?: number;
  /** @internal Whether it means one thing on a number and another on text that spells one. */
  needsType?: boolean;
}

/** A validator, a rule string such as `required,min=2`, or a list of them. */
export type Rules<Value = Untyped, Values = Untyped> =
  Validator<Value, Values> | string | readonly Rules<Value, Values>[];

/** A built-in validator. It can be called with the value alone. */
export interface Rule extends Validator {
  (value: unknown, values?: unknown, context?: Partial<ValidatorContext>): string | null;
}

export interface Issue {
  message: string;
  flag?: keyof ValidityStateFlags;
  /** For an issue of a schema, the field that it is about. */
  keys?: readonly string[];
}

/** Asks the form, which may belong to another copy of this library, for a built-in message. */
export function say(
  context: Partial<ValidatorContext> | undefined,
  key: MessageKey,
  parameters?: MessageParameters,
): string {
  return context?.say?.(key, parameters) ?? message(key, parameters, context?.locale);
}

export const factoryNames = new Map<unknown, string>();

/** Lets a form name `factory` if it is passed without being called. */
export function named<Factory>(name: string, factory: Factory): Factory {
  factoryNames.set(factory, name);
  return factory;
}

/** Nothing entered. `false` and 0 are entries. */
export function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return value.trim() === '';
  return value == null || (Array.isArray(value) && value.length === 0);
}

export function isAsync(validator: Validator): boolean {
  return validator.isAsync ?? validator.constructor.name === 'AsyncFunction';
}

/** The length past which these rules fail a list, whatever its rows and the other fields hold. */
export function maxItemsOf(validators: readonly Validator[]): number {
  return Math.min(...validators.map(({ maxItems = Infinity }) => maxItems));
}

export function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T>)?.then === 'function';
}
