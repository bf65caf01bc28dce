import type { Messages } from './messages.js';
import { isContainer, isIndex, splitPath } from './paths.js';
import { toValidators } from './rule-strings.js';
import type { FormOptions } from './types.js';
import type { FieldType, Untyped, Validator } from './validator.js';

/** Stands for every row of a list, or every key of an object. */
export const ANY = '*';

function typeShownBy(example: unknown): FieldType | undefined {
  if (isContainer(example)) return Array.isArray(example) ? 'list' : 'object';
  if (example instanceof Date) return 'timestamp';
  const type = typeof example;
  return type === 'string' || type === 'number' || type === 'boolean' ? type : undefined;
}

/** What a definition says about one path, and about those below it. */
export class Blueprint {
  type: FieldType | undefined;
  /** Whether the initial value is `null`, which is then also what stands for nothing. */
  isNullable = false;
  /** Kept as they were added, so that taking one set away leaves a rule that another shares. */
  readonly ruleSets = new Set<readonly Validator[]>();
  messages: Messages | undefined;
  readonly children = new Map<string, Blueprint>();

  get hasRules(): boolean {
    return this.ruleSets.size > 0 || [...this.children.values()].some((child) => child.hasRules);
  }

  /** The blueprint at `path`, made if need be. */
  at(path: string): Blueprint {
    return splitPath(path).reduce((parent: Blueprint, key) => parent.#child(key), this);
  }

  /** Takes types from an example value. A list's rows all add to the blueprint of `*`. */
  learn(example: unknown): void {
    this.type ??= typeShownBy(example);
    this.isNullable ||= example === null;
    if (!isContainer(example)) return;
    for (const [key, value] of Object.entries(example))
      this.#child(Array.isArray(example) ? ANY : key).learn(value);
  }

  /** On a list, the type of a single value is that of its rows. */
  declare(type: FieldType | undefined): void {
    (this.type === 'list' && type !== 'list' ? this.#child(ANY) : this).type = type;
  }

  #child(key: string): Blueprint {
    if (!this.children.has(key)) this.children.set(key, new Blueprint());
    return this.children.get(key)!;
  }
}

/** Throws what is wrong with the rules, and at which path. */
export function buildBlueprint(
  initial: unknown,
  optionSets: readonly FormOptions<Untyped>[],
): Blueprint {
  if (typeShownBy(initial) !== 'object')
    throw new TypeError("A form's initial values must be a plain object.");
  const root = new Blueprint();
  root.learn(initial);
  for (const { types = {}, validators = {}, messages = {}, schema } of optionSets) {
    if (schema && !schema['~standard'])
      throw new TypeError("A form's schema must be a Standard Schema.");
    for (const [path, type] of Object.entries(types)) root.at(path).declare(type);
    for (const [path, own] of Object.entries(messages)) root.at(path).messages = own;
    for (const [path, rules] of Object.entries(validators)) {
      try {
        root.at(path).ruleSets.add(toValidators(rules));
      } catch (cause) {
        throw new TypeError(`In the rules of "${path}": ${(cause as Error).message}`, { cause });
      }
    }
  }
  return root;
}

// Several blueprints can apply to one field, as `items.0` and `items.*` do.

/** Of the blueprints that apply to a field, those that apply to its child: the specific first. */
export function blueprintsBelow(blueprints: readonly Blueprint[], key: string): Blueprint[] {
  return blueprints
    .flatMap(({ children }) => [key === ANY ? undefined : children.get(key), children.get(ANY)])
    .filter((blueprint) => blueprint !== undefined);
}

export function typeOf(blueprints: readonly Blueprint[]): FieldType | undefined {
  return blueprints.find(({ type }) => type)?.type;
}

export function fieldNamesOf(blueprints: readonly Blueprint[]): string[] {
  const keys = new Set(blueprints.flatMap(({ children }) => [...children.keys()]));
  return [...keys].filter(
    (key) => key !== ANY && (!isIndex(key) || typeOf(blueprints) === 'object'),
  );
}

/** The value of a field that nobody has filled in. */
export function blankOf(blueprints: readonly Blueprint[]): unknown {
  const type = typeOf(blueprints);
  if (type === 'list') return [];
  if (type === 'boolean') return false;
  if (type === 'object') {
    return Object.fromEntries(
      fieldNamesOf(blueprints).map((name) => [name, blankOf(blueprintsBelow(blueprints, name))]),
    );
  }
  return (type === 'string' || type === 'date') && !blueprints.some(({ isNullable }) => isNullable)
    ? ''
    : null;
}
