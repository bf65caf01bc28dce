import {
  isAsync,
  isEmpty,
  isPromise,
  named,
  say,
  type Untyped,
  type Validator,
  type ValidatorContext,
  type Verdict,
} from '../validator.js';

/** Like a validator, but it may also answer `true` to pass and `false` to fail. */
export type Test<Value = Untyped, Values = Untyped> = (
  value: Value,
  values: Values,
  context: ValidatorContext,
) => Verdict | boolean | PromiseLike<Verdict | boolean>;

export function toVerdict(
  answer: ReturnType<Test>,
  message: string | undefined,
  context: ValidatorContext,
): ReturnType<Validator> {
  if (isPromise(answer)) return answer.then((settled) => toVerdict(settled, message, context));
  if (answer === false) return message || say(context, 'invalid');
  return answer === true || !answer ? null : message || answer;
}

/** A test of your own that, like the built-in rules, leaves empty values to `required`. */
export const custom = /* @__PURE__ */ named(
  'custom',
  <Value = Untyped, Values = Untyped>(
    test: Test<Value, Values>,
    message?: string,
  ): Validator<Value, Values> => {
    if (typeof test !== 'function') throw new TypeError('custom() needs a function.');
    const validator: Validator<Value, Values> = (value, values, context) =>
      isEmpty(value) ? null : toVerdict(test(value, values, context), message, context);
    if (isAsync(test as Validator)) validator.isAsync = true;
    return validator;
  },
);
