import {
  email,
  max,
  maxLength,
  min,
  minLength,
  pattern,
  step,
  url,
  type Validator,
} from '../../../src/form/index.js';

type Read = (attribute: string) => string | null;

/** For each type with a range: its default step, and where steps start when nothing says. */
const ranges: Record<string, [step: number, base: string]> = {
  number: [1, '0'],
  date: [1, '1970-01-01'],
  month: [1, '1970-01'],
  week: [1, '1970-W01'],
  time: [60, '00:00'],
  'datetime-local': [60, '1970-01-01T00:00'],
};

export function hasRange(type: string): boolean {
  return Object.hasOwn(ranges, type);
}

let probe: HTMLInputElement | undefined;

/** What a native input of this type makes of `text`. */
export function sanitize(type: string, text: string, isMultiple = false): string {
  if (!text || !globalThis.document) return text;
  probe ??= document.createElement('input');
  const { value } = Object.assign(probe, { type, multiple: isMultiple, value: text });
  probe.value = '';
  return value;
}

/** Validates each address of a comma-separated list. */
function forEachEntry(validator: Validator): Validator {
  const check: Validator = (value: string, ...rest) =>
    // A comma stands in for an empty entry, which no rule would check.
    value &&
    value
      .split(',')
      .map((entry) => validator(entry || ',', ...rest))
      .find(Boolean);
  return Object.assign(check, { flag: validator.flag });
}

function patternConstraint(source: string | null, title: string | null): Validator[] {
  try {
    // As in HTML, a pattern that does not compile by itself is ignored.
    if (source === null) return [];
    const whole = new RegExp(`^(?:${new RegExp(source, 'v').source})$`, 'v');
    return [validatingBlanks(pattern(whole, title ?? undefined))];
  } catch {
    return [];
  }
}

export function textConstraints(type: string, read: Read): Validator[] {
  const format = type === 'email' ? [email()] : type === 'url' ? [url({ protocols: 'any' })] : [];
  const constraints = [...format, ...patternConstraint(read('pattern'), read('title'))];
  return type === 'email' && read('multiple') !== null
    ? constraints.map(forEachEntry)
    : constraints;
}

/** A time range that runs past midnight leaves out only what fails both of its limits. */
function onlyIfBothFail(first: Validator, second: Validator): Validator {
  const check: Validator = (...parameters) => second(...parameters) && first(...parameters);
  return Object.assign(check, { flag: first.flag });
}

export function rangeConstraints(type: string, read: Read): Validator[] {
  const [least, most, initial] = ['min', 'max', 'value'].map((name) =>
    sanitize(type, read(name) ?? ''),
  );
  let constraints: Validator[] = [least ? min(least) : [], most ? max(most) : []].flat();
  if (type === 'time' && least && most && least > most) {
    const [early, late] = constraints;
    constraints = [onlyIfBothFail(early!, late!), onlyIfBothFail(late!, early!)];
  }

  const [defaultStep, defaultBase] = ranges[type]!;
  const given = Number(sanitize('number', read('step') ?? ''));
  // Days, weeks and months come whole.
  const size = given > 0 && /^(date|week|month)$/.test(type) ? Math.round(given) || 1 : given;
  if (read('step')?.toLowerCase() === 'any') return constraints;
  return [
    ...constraints,
    step(size > 0 ? size : defaultStep, { base: least || initial || defaultBase }),
  ];
}

function parseCount(text: string | null): number {
  const count = parseInt(text ?? '');
  return count >= 0 ? count : -1;
}

/** The engine's rules pass over blank text, but HTML's do not. They read an object as its text. */
function validatingBlanks(rule: Validator): Validator {
  const check: Validator = (value, ...rest) => rule(value && Object(value), ...rest);
  return Object.assign(check, { flag: rule.flag });
}

export function lengthConstraints(read: Read): Validator[] {
  const least = parseCount(read('minlength'));
  const most = parseCount(read('maxlength'));
  const rules = least < 0 ? [] : [minLength(least)];
  if (most >= 0) rules.push(maxLength(most));
  return rules.map(validatingBlanks);
}
