import { toValidators } from '../rule-strings.js';
import { firstFailure } from '../run-rules.js';
import {
  isAsync,
  maxItemsOf,
  named,
  type Issue,
  type Rules,
  type Untyped,
  type Validator,
  type ValidatorContext,
} from '../validator.js';
import { isOtherEmpty, otherValue } from './cross-field.js';

/**
 * Several rules as one, which stops at the first error. Async ones go last. A string is a rule
 * string, except after a single list, where it is the message: `combine([a, b], 'Check this')`.
 */
export const combine = /* @__PURE__ */ named(
  'combine',
  <Value = Untyped, Values = Untyped>(
    ...rules: Rules<Value, Values>[]
  ): Validator<Value, Values> => {
    const [first, message] = rules;
    const hasMessage = rules.length === 2 && Array.isArray(first) && typeof message === 'string';
    return hasMessage ? chain(first, message) : chain(rules);
  },
);

/** A function with a validator's arguments, or the path of a field that must be filled or ticked. */
export type Condition<Value, Values> =
  string | ((value: Value, values: Values, context: ValidatorContext) => unknown);

/** Applies `rules` only while `condition` holds. */
export const when = /* @__PURE__ */ named(
  'when',
  <Value = Untyped, Values = Untyped>(
    condition: Condition<Value, Values>,
    rules: Rules<Value, Values>,
    message?: string,
  ): Validator<Value, Values> => {
    if (typeof condition !== 'string') return chain(rules, message, condition);
    return chain(rules, message, (_, values, context) => {
      const other = otherValue(values, condition, context);
      return other !== false && !isOtherEmpty(other);
    });
  },
);

function chain<Value, Values>(
  rules: Rules<Value, Values>,
  message?: string,
  applies?: Exclude<Condition<Value, Values>, string>,
): Validator<Value, Values> {
  const validators = toValidators(rules).sort((a, b) => +isAsync(a) - +isAsync(b));
  const conclude = ([issue]: Issue[]): string | null => {
    validator.flag = issue?.flag;
    return issue ? message || issue.message : null;
  };
  const validator: Validator<Value, Values> = (...parameters) => {
    if (applies && !applies(...parameters)) return null;
    const issues = firstFailure(
      validators.map((step) => [step, () => step(...parameters)]),
      parameters[2],
    );
    return Array.isArray(issues) ? conclude(issues) : issues.then(conclude);
  };
  if (validators.some(isAsync)) validator.isAsync = true;
  validator.isSecret = validators.some(({ isSecret }) => isSecret);
  validator.needsType = validators.some(({ needsType }) => needsType);
  if (!applies) validator.maxItems = maxItemsOf(validators);
  return validator;
}
