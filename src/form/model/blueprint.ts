import type { Messages } from '../messages/messages.js';
import { isContainer, isIndex, splitPath } from '../paths.js';
import { toValidators } from '../rules/rule-strings.js';
import type { FormOptions } from '../types.js';
import type { FieldType, Untyped, Validator } from '../rules/validator.js';

/** Stands for every row of a list, or every key of an object. */
export const ANY = '*';

type RuleSet = readonly Validator[];

/** Shared, since most blueprints have no children. */
const NO_CHILDREN = new Map<string, Blueprint>();

function typeShownBy(example: unknown): FieldType | undefined {
  if (isContainer(example)) return Array.isArray(example) ? 'list' : 'object';
  if (example instanceof Date) return 'timestamp';
  const type = typeof example;
  return type === 'string' || type === 'number' || type === 'boolean' ? type : undefined;
}

/** What a definition says about one path, and about those below it. Rows share theirs. */
export class Blueprint {
  type: FieldType | undefined;
  /** Whether the initial value is `null`, which is then also what stands for nothing. */
  isNullable = false;
  messages: Messages | undefined;
  validators: RuleSet = [];
  children = NO_CHILDREN;
  /** Kept as they were added, so that taking one set away leaves a rule that another shares. */
  #ruleSets: readonly RuleSet[] = [];

  get hasRules(): boolean {
    return this.#ruleSets.length > 0 || [...this.children.values()].some((child) => child.hasRules);
  }

  /** The keys of the fields below, which rows are not. */
  get fieldNames(): string[] {
    return [...this.children.keys()].filter(
      (key) => key !== ANY && (this.type === 'object' || !isIndex(key)),
    );
  }

  /** The value of a field that nobody has filled in. */
  get blank(): unknown {
    const { type } = this;
    if (type === 'list') return [];
    if (type === 'boolean') return false;
    if (type === 'object')
      return Object.fromEntries(this.fieldNames.map((name) => [name, this.below(name)!.blank]));
    return (type === 'string' || type === 'date') && !this.isNullable ? '' : null;
  }

  /** All that applies to a child, as both `items.0` and `items.*` can. */
  below(key: string): Blueprint | undefined {
    return Blueprint.#merge(this.children.get(key), this.children.get(ANY));
  }

  /** The blueprint of exactly this path, made if need be. */
  at(path: string): Blueprint {
    return splitPath(path).reduce((parent: Blueprint, key) => parent.#child(key), this);
  }

  /** Takes types from an example value. A list's rows all add to the blueprint of `*`. */
  learn(example: unknown): void {
    this.type ??= typeShownBy(example);
    this.isNullable ||= example === null;
    if (!isContainer(example)) return;
    for (const key of Object.keys(example))
      this.#child(Array.isArray(example) ? ANY : key).learn(example[key]);
  }

  /** On a list, the type of a single value is that of its rows. */
  declare(type: FieldType | undefined): void {
    (this.type === 'list' && type !== 'list' ? this.#child(ANY) : this).type = type;
  }

  addRules(rules: RuleSet): void {
    this.#setRules(this.#ruleSets.concat([rules]));
  }

  removeRules(rules: RuleSet): void {
    this.#setRules(this.#ruleSets.filter((each) => each !== rules));
  }

  #setRules(ruleSets: readonly RuleSet[]): void {
    this.#ruleSets = ruleSets;
    this.validators = ([] as Validator[]).concat(...ruleSets);
  }

  #child(key: string): Blueprint {
    if (this.children === NO_CHILDREN) this.children = new Map();
    if (!this.children.has(key)) this.children.set(key, new Blueprint());
    return this.children.get(key)!;
  }

  static #merge(specific?: Blueprint, general?: Blueprint): Blueprint | undefined {
    if (!specific || !general || specific === general) return specific ?? general;
    const both = new Blueprint();
    both.type = specific.type ?? general.type;
    both.isNullable = specific.isNullable || general.isNullable;
    both.messages = specific.messages ?? general.messages;
    both.#setRules([...specific.#ruleSets, ...general.#ruleSets]);
    both.children = new Map(specific.children);
    for (const [key, child] of general.children)
      both.children.set(key, Blueprint.#merge(specific.children.get(key), child)!);
    return both;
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
    for (const path of Object.keys(types)) root.at(path).declare(types[path]);
    for (const path of Object.keys(messages)) root.at(path).messages = messages[path];
    for (const path of Object.keys(validators)) {
      try {
        root.at(path).addRules(toValidators(validators[path]));
      } catch (cause) {
        throw new TypeError(`In the rules of "${path}": ${(cause as Error).message}`, { cause });
      }
    }
  }
  return root;
}
