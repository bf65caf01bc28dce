import { isContainer, splitPath } from './paths.js';
import type { FieldType, Validator } from './validator.js';

/** Stands for every row of a list, or every key of an object. */
export const ANY = '*';

/** What a definition says about one path, and about those below it. */
export class Blueprint {
  type: FieldType | undefined;
  validators: readonly Validator[] = [];
  readonly children = new Map<string, Blueprint>();

  get hasRules(): boolean {
    return (
      this.validators.length > 0 || [...this.children.values()].some((child) => child.hasRules)
    );
  }

  add(validators: readonly Validator[]): void {
    this.validators = [...this.validators, ...validators];
  }

  remove(validators: readonly Validator[]): void {
    this.validators = this.validators.filter((validator) => !validators.includes(validator));
  }

  /** The blueprint at `path`, made if need be. */
  at(path: string): Blueprint {
    return splitPath(path).reduce((parent: Blueprint, key) => parent.#child(key), this);
  }

  /** Takes types from an example value. A list's rows all add to the blueprint of `*`. */
  learn(example: unknown): void {
    const type = Array.isArray(example) ? 'list' : typeof example;
    if (type === 'list' || type === 'string' || type === 'number' || type === 'boolean') {
      this.type ??= type;
    }
    if (!isContainer(example)) return;
    for (const [key, value] of Object.entries(example)) {
      this.#child(type === 'list' ? ANY : key).learn(value);
    }
  }

  #child(key: string): Blueprint {
    if (!this.children.has(key)) this.children.set(key, new Blueprint());
    return this.children.get(key)!;
  }
}

/** Of the blueprints that apply to a field, those that apply to its child: the specific first. */
export function blueprintsBelow(blueprints: readonly Blueprint[], key: string): Blueprint[] {
  return blueprints
    .flatMap(({ children }) => [key === ANY ? undefined : children.get(key), children.get(ANY)])
    .filter((blueprint) => blueprint !== undefined);
}
