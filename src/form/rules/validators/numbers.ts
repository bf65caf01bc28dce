import { toNumber } from '../../text/numbers.js';
import type { Rule } from '../validator.js';
import { rule, type Failure } from './rule.js';

function numberRule(
  flag: keyof ValidityStateFlags,
  message: string | undefined,
  check: (number: number) => Failure,
): Rule {
  return rule(flag, message, (value) =>
    Number.isNaN(toNumber(value)) ? 'number' : check(toNumber(value)),
  );
}

/** A number, or text that spells one. */
export function numeric(message?: string): Rule {
  return numberRule('typeMismatch', message, () => false);
}

export function integer(message?: string): Rule {
  return numberRule('stepMismatch', message, (number) => !Number.isInteger(number) && 'integer');
}

export function positive(message?: string): Rule {
  return numberRule('rangeUnderflow', message, (number) => number <= 0 && 'positive');
}

export function nonNegative(message?: string): Rule {
  return numberRule('rangeUnderflow', message, (number) => number < 0 && ['min', { min: 0 }]);
}
