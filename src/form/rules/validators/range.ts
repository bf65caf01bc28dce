import { dayOf, isDay } from '../../text/dates.js';
import type { MessageKey } from '../../messages/messages.js';
import { toMoment } from '../../text/moments.js';
import { toNumber } from '../../text/numbers.js';
import type { Rule } from '../validator.js';
import { rule } from './rule.js';

/** A number, or one of HTML's date and time strings, such as `2025-03-01` or `09:30`. */
export type Limit = number | string;

interface Scale {
  isTime: boolean;
  read(value: unknown): number;
  /** The message for a value that is not on the scale. */
  unreadable: MessageKey;
  /** A limit as a message shows it: a number is then written the local way. */
  show(limit: Limit): Limit;
}

/** The marks that tell a day from a month, a week, a time, or a day with a time. */
const kindOf = (moment: string): string => moment.replace(/\d+|:.*/g, '').replace(' ', 'T');

/** The limit shows whether values are numbers or moments. */
function scaleOf(name: string, limit: Limit): Scale {
  if (!Number.isNaN(toNumber(limit)))
    return { isTime: false, read: toNumber, unreadable: 'number', show: toNumber };
  const read = (value: unknown): number => {
    let text = value instanceof Date ? dayOf(value) : String(value).trim();
    if (isDay(`${limit}`)) text = text.replace(/[T ]([01]\d|2[0-3]):[0-5]\d.*/, '');
    // Each kind is counted in its own unit, so two kinds cannot be compared.
    return kindOf(text) === kindOf(`${limit}`) ? toMoment(text) : NaN;
  };
  if (Number.isNaN(read(limit)))
    throw new TypeError(`${name}() needs a number, a date or a time, not "${limit}".`);
  return {
    isTime: true,
    read,
    unreadable: String(limit).includes('-') ? 'date' : 'time',
    show: String,
  };
}

export function min(min: Limit, message?: string): Rule {
  const { isTime, read, unreadable, show } = scaleOf('min', min);
  return rule('rangeUnderflow', message, (value) =>
    Number.isNaN(read(value))
      ? unreadable
      : read(value) < read(min) && [isTime ? 'earliest' : 'min', { min: show(min) }],
  );
}

export function max(max: Limit, message?: string): Rule {
  const { isTime, read, unreadable, show } = scaleOf('max', max);
  return rule('rangeOverflow', message, (value) =>
    Number.isNaN(read(value))
      ? unreadable
      : read(value) > read(max) && [isTime ? 'latest' : 'max', { max: show(max) }],
  );
}

/** Both limits are included. */
export function between(min: Limit, max: Limit, message?: string): Rule {
  const { read, unreadable, show } = scaleOf('between', min);
  if (!(read(min) <= read(max))) throw new TypeError('between() needs a lower and an upper limit.');
  const validator = rule('rangeUnderflow', message, (value) => {
    const at = read(value);
    validator.flag = at > read(max) ? 'rangeOverflow' : 'rangeUnderflow';
    if (Number.isNaN(at)) return unreadable;
    return (at < read(min) || at > read(max)) && ['between', { min: show(min), max: show(max) }];
  });
  return validator;
}

export interface StepOptions {
  /** Where the steps start. By default, 0. */
  base?: Limit;
  message?: string;
}

/** The value is a whole number of steps from the base, as with the `step` attribute. */
export function step(step: number, options: StepOptions | string = {}): Rule {
  if (!(step > 0)) throw new TypeError('step() needs a number above 0.');
  const { base = 0, message } =
    typeof options === 'string' ? ({ message: options } as StepOptions) : options;
  const { read, unreadable } = scaleOf('step', base);
  return rule('stepMismatch', message, (value) => {
    const steps = (read(value) - read(base)) / step;
    if (Number.isNaN(steps)) return unreadable;
    // Binary fractions make 0.3 / 0.1 fall just short of 3.
    const tolerance = Math.max(1e-9, Math.abs(steps) * 4 * Number.EPSILON);
    return Math.abs(steps - Math.round(steps)) > tolerance && ['step', { step }];
  });
}
