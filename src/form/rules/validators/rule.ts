import type { MessageKey, MessageParameters } from '../../messages/messages.js';
import { isEmpty, say, type Rule, type ValidatorContext } from '../validator.js';

/** Which built-in message applies, or nothing if the value passes. */
export type Failure = MessageKey | [MessageKey, MessageParameters] | false | undefined;

export type Judge = (
  value: unknown,
  values: unknown,
  context?: Partial<ValidatorContext>,
) => Failure;

/** A rule that judges every value, empty ones too. `custom` replaces the built-in message. */
export function strictRule(
  flag: keyof ValidityStateFlags,
  custom: string | undefined,
  judge: Judge,
): Rule {
  const validator: Rule = (
    value: unknown,
    values?: unknown,
    context?: Partial<ValidatorContext>,
  ) => {
    const failure = judge(value, values, context);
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
  judge: Judge,
): Rule {
  return strictRule(
    flag,
    custom,
    (value, values, context) => !isEmpty(value) && judge(value, values, context),
  );
}
