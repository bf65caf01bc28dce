import { message as builtInMessage } from '../messages.js';
import {
  isAsync,
  isEmpty,
  isPromise,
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

/** A test of your own that, like the built-in rules, leaves empty values to `required`. */
export function custom<Value = Untyped, Values = Untyped>(
  test: Test<Value, Values>,
  message?: string,
): Validator<Value, Values> {
  const toVerdict = (answer: Verdict | boolean): Verdict =>
    answer === false
      ? message || builtInMessage('invalid')
      : answer === true || !answer
        ? null
        : message || answer;
  const validator: Validator<Value, Values> = (value, values, context) => {
    if (isEmpty(value)) return null;
    const answer = test(value, values, context);
    return isPromise(answer) ? answer.then(toVerdict) : toVerdict(answer);
  };
  validator.isAsync = isAsync(test as Validator);
  return validator;
}
