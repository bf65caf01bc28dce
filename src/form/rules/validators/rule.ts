import type { MessageKey, MessageParameters } from '../../messages/messages.js';
import { isEmpty, say, type Rule, type ValidatorContext } from '../validator.js';

/** Which built-in message applies, or nothing if the value passes. */
export type Failure = MessageKey | [MessageKey, MessageParameters] | false | undefined;

export type Check = (
  value: unknown,
  values: unknown,
  context?: Partial<ValidatorContext>,
) => Failure;

/** A rule that validates every value, empty ones too. `custom` replaces the built-in message. */
export function strictRule(
  flag: keyof ValidityStateFlags,
  custom: string | undefined,
  check: Check,
): Rule {
  const validator: Rule = (
    value: unknown,
    values?: unknown,
    context?: Partial<ValidatorContext>,
  ) => {
    const failure = check(value, values, context);
    if (!failure) return null;
    return (
      custom || (typeof failure === 'string' ? say(context, failure) : say(context, ...failure))
    );
  };
  validator.flag = flag;
  validator.isAsync = false;
  return validator;
}

/** A rule that leaves empty values to `required`. */
export function rule(
  flag: keyof ValidityStateFlags,
  custom: string | undefined,
  check: Check,
): Rule {
  return strictRule(
    flag,
    custom,
    (value, values, context) => !isEmpty(value) && check(value, values, context),
  );
}
