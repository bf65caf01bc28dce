import { bump, signal } from '../../signals/signal.js';
import { remember } from '../remember.js';
import { factoryNames, type Rules, type Validator } from './validator.js';
import { email, url } from './validators/addresses.js';
import { equalTo, notEqualTo } from './validators/cross-field.js';
import { dateAfter, dateBefore, future, past } from './validators/dates.js';
import { fileSize, fileType } from './validators/files.js';
import { integer, nonNegative, numeric, positive } from './validators/numbers.js';
import { oneOf, required } from './validators/presence.js';
import { between, max, min, step } from './validators/range.js';
import {
  alpha,
  alphaNumeric,
  creditCard,
  maxLength,
  minLength,
  pattern,
  phone,
  uuid,
} from './validators/text.js';
import { unique } from './validators/unique.js';

/** Makes rules from the text after a rule's `=`, which is `undefined` if there is none. */
export type RuleFactory = (argument: string | undefined) => Rules;

type Reader = (argument: string) => Validator;

const list = (argument: string): string[] => argument.split('|').map((item) => item.trim());

/** `min` and `max` mean size on a number or a date, and length on anything else. */
function bound(limit: string, bySize: Reader, byLength: (limit: number) => Validator): Validator {
  const size = bySize(limit);
  const length = /^\d+$/.test(limit) ? byLength(+limit) : size;
  const rule: Validator = (value, values, context) => {
    const chosen = typeof value === 'number' || context?.type === 'number' ? size : length;
    rule.flag = chosen.flag;
    return chosen(value, values, context);
  };
  rule.isAsync = false;
  rule.maxItems = length.maxItems;
  rule.needsType = length !== size;
  return rule;
}

const takingNothing = {
  required,
  email,
  url,
  uuid,
  alpha,
  alphaNumeric,
  phone,
  creditCard,
  numeric,
  integer,
  positive,
  nonNegative,
  future,
  past,
  unique,
};
const takingText = {
  pattern,
  equalTo,
  match: equalTo,
  notEqualTo,
  dateAfter,
  dateBefore,
  fileType,
  fileSize,
};

/** The rules that a rule string can spell. Every form carries these, and no others. */
const builtIns = /* @__PURE__ */ Object.entries<unknown>({
  ...takingNothing,
  ...takingText,
  minLength,
  maxLength,
  min,
  max,
  between,
  step,
  oneOf,
});

/** The built-in rules that take an argument, and how each reads it. */
const readers: Record<string, Reader> = {
  ...takingText,
  minLength: (length) => minLength(+length),
  maxLength: (length) => maxLength(+length),
  min: (limit) => bound(limit, min, minLength),
  max: (limit) => bound(limit, max, maxLength),
  between: (limits) => between(...(list(limits.replace('..', '|')) as [string, string])),
  step: (size) => step(+size),
  unique: (by) => unique({ by }),
  oneOf: (values) => oneOf(list(values)),
  url: (protocols) => url({ protocols: protocols === 'any' ? protocols : list(protocols) }),
};

const registered = new Map<string, RuleFactory>();
const registryRevision = /* @__PURE__ */ signal(0);

/** Makes `name` usable in rule strings and `rules` attributes. */
export function registerRule(name: string, factory: RuleFactory): void {
  if (!/^[a-z][\w-]*$/i.test(name) || typeof factory !== 'function') {
    throw new TypeError(
      `registerRule("${name}") needs a name of letters and digits, and a function that returns a validator.`,
    );
  }
  registered.set(name.toLowerCase(), factory);
  bump(registryRevision);
}

/** Splits at commas, except those inside brackets or after a backslash, which patterns need. */
const splitRules = /* @__PURE__ */ remember((text: string): readonly string[] => {
  const rules = [''];
  let depth = 0;
  for (const token of text.match(/\\.|\[(?:\\.|[^\]\\])*\]?|./gs) ?? []) {
    if (token === '(' || token === '{') depth++;
    if (token === ')' || token === '}') depth--;
    if (token === ',' && depth <= 0) rules.push('');
    else rules[rules.length - 1] += token === '\\,' ? ',' : token;
  }
  return rules.map((rule) => rule.trim()).filter(Boolean);
});

/** A built-in rule keeps nothing from one call to the next, so fields that spell it alike share it. */
const builtInFactory = /* @__PURE__ */ remember(
  (lowerCaseName: string): RuleFactory | undefined => {
    const [name, factory] = builtIns.find(([name]) => name.toLowerCase() === lowerCaseName) ?? [];
    if (!name) return;
    const read = readers[name];
    return remember((argument) => {
      if (argument && !read) throw new TypeError('it takes no value.');
      if (!argument && !(name in takingNothing)) throw new TypeError('it needs a value after "=".');
      return argument ? read!(argument) : (factory as () => Validator)();
    });
  },
);

function parseRule(rule: string): Validator[] {
  const at = rule.indexOf('=');
  const name = at < 0 ? rule : rule.slice(0, at).trim();
  // In any case, since `minlength` is how HTML spells it. The app's own come first, so that a rule
  // added here later cannot take over one of theirs.
  const factory = registered.get(name.toLowerCase()) ?? builtInFactory(name.toLowerCase());
  if (!factory) {
    // A control tries again when the rule is registered.
    void registryRevision.value;
    throw new TypeError(
      `Unknown rule "${name}". Check its spelling, or add it with registerRule().`,
    );
  }
  try {
    const rules = factory(at < 0 ? undefined : rule.slice(at + 1).trim());
    if (!rules) throw new TypeError('its factory must return a validator.');
    return toValidators(rules);
  } catch (cause) {
    throw new TypeError(`The rule "${rule}" is not usable: ${(cause as Error).message}`, { cause });
  }
}

/** Turns whatever a field was given into a flat list, or throws what is wrong with it. */
export function toValidators(rules: Rules | null | undefined): Validator[] {
  if (rules == null) return [];
  if (typeof rules === 'string') return splitRules(rules).flatMap(parseRule);
  if (Array.isArray(rules)) return rules.flatMap(toValidators);
  if (typeof rules !== 'function') {
    throw new TypeError(`Rules are functions, rule strings or lists of them, not ${typeof rules}.`);
  }
  const name = factoryNames.get(rules) ?? builtIns.find(([, factory]) => factory === rules)?.[0];
  if (name)
    throw new TypeError(
      `The validator "${name}" was passed without being called: write ${name}().`,
    );
  return [rules];
}
