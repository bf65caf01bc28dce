import type { Rules, Validator } from './validator.js';
import * as builtIn from './validators/index.js';

/** Makes a validator from the text after a rule's `=`, which is `undefined` if there is none. */
type RuleFactory = (argument: string | undefined) => Validator;

function required(argument: string | undefined): string {
  if (!argument) throw new TypeError('it needs a value after "="');
  return argument;
}

/** `min` and `max` mean size on a number or a date, and length on anything else. */
function bound(
  bySize: (limit: string) => Validator,
  byLength: (limit: number) => Validator,
): RuleFactory {
  return (argument) => {
    const size = bySize(required(argument));
    const length = /^\d+$/.test(argument!) ? byLength(+argument!) : size;
    const rule: Validator = (value, values, context) => {
      const chosen = context?.type === 'number' || typeof value === 'number' ? size : length;
      rule.flag = chosen.flag;
      return chosen(value, values, context);
    };
    return rule;
  };
}

const factories: Record<string, RuleFactory> = {
  required: () => builtIn.required(),
  email: () => builtIn.email(),
  url: () => builtIn.url(),
  minLength: (length) => builtIn.minLength(+required(length)),
  maxLength: (length) => builtIn.maxLength(+required(length)),
  pattern: (source) => builtIn.pattern(required(source)),
  min: bound(builtIn.min, builtIn.minLength),
  max: bound(builtIn.max, builtIn.maxLength),
  step: (size) => builtIn.step(+required(size)),
  equalTo: (path) => builtIn.equalTo(required(path)),
};

/** Splits at commas, except those inside brackets or after a backslash, which patterns need. */
function splitRules(text: string): string[] {
  const rules = [''];
  let depth = 0;
  for (const token of text.match(/\\.|\[(?:\\.|[^\]\\])*\]?|./gs) ?? []) {
    if (token === '(' || token === '{') depth++;
    if (token === ')' || token === '}') depth--;
    if (token === ',' && depth <= 0) rules.push('');
    else rules[rules.length - 1] += token === '\\,' ? ',' : token;
  }
  return rules.map((rule) => rule.trim()).filter(Boolean);
}

function parseRule(rule: string): Validator {
  const at = rule.indexOf('=');
  const name = at < 0 ? rule : rule.slice(0, at).trim();
  // In any case, since `minlength` is how HTML spells it.
  const known = Object.keys(factories).find((key) => key.toLowerCase() === name.toLowerCase());
  if (!known)
    throw new TypeError(
      `Unknown rule "${name}". The rules are: ${Object.keys(factories).join(', ')}.`,
    );
  try {
    return factories[known]!(at < 0 ? undefined : rule.slice(at + 1).trim());
  } catch (cause) {
    throw new TypeError(`The rule "${rule}" is not usable: ${(cause as Error).message}`, { cause });
  }
}

const factoryNames = /* @__PURE__ */ new Map<unknown, string>(
  /* @__PURE__ */ Object.entries(builtIn).map(([name, factory]) => [factory, name]),
);

/** Turns whatever a field was given into a flat list, or throws what is wrong with it. */
export function toValidators(rules: Rules | null | undefined): Validator[] {
  if (rules == null) return [];
  if (typeof rules === 'string') return splitRules(rules).map(parseRule);
  if (Array.isArray(rules)) return rules.flatMap(toValidators);
  if (typeof rules !== 'function') {
    throw new TypeError(`Rules are functions, rule strings or lists of them, not ${typeof rules}.`);
  }
  const name = factoryNames.get(rules);
  if (name)
    throw new TypeError(
      `The validator "${name}" was passed without being called: write ${name}().`,
    );
  return [rules];
}
