import { ANY, Blueprint } from '../model/blueprint.js';
import { maxItemsOf } from '../rules/validator.js';
import { toNumber } from '../text/numbers.js';
import { isNothing, readEntries } from './read-entries.js';
import { LimitError, Sent, type Limits } from './read-input.js';
import { isListForObject, isObjectForList, readRows } from './read-rows.js';
import type { ParseOptions } from '../types.js';

/** A row that was sent gets all its fields, so the values can outgrow the entries this many times. */
const MAX_GROWTH = 10;

/** A key that the sender chooses is repeated in the path of every field below it. */
const MAX_KEY_LENGTH = 256;

/** A person may go this far past a list's limit, and needs the rows back to choose among them. */
const MAX_SPARE_ROWS = 100;

const UNSENT = /* @__PURE__ */ new Sent();

type Settings = ParseOptions & Required<Limits> & { isForm: boolean };

/** Casts what was sent into the shape of a definition, and notes what does not fit. */
export class Shaper {
  readonly misfits: string[] = [];
  /** The paths at which a number stayed text for want of a type, under a rule that tells them apart. */
  readonly untyped: string[] = [];
  readonly #settings: Settings;
  #fieldCount = 0;
  #unsentRowCount = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  shape(sent = UNSENT, blueprint = new Blueprint(), path = ''): unknown {
    this.#checkCount(++this.#fieldCount / MAX_GROWTH);
    const { type } = blueprint;
    if (type === 'list' || (!type && blueprint.children.has(ANY)))
      return this.#shapeList(sent, blueprint, path);

    const entries = sent.entries.filter((entry) => !isNothing(entry, type === 'file'));
    const hasFields = !type && blueprint.fieldNames.length > 0;
    if (type === 'object' || (hasFields && (sent.shape || entries.some((entry) => entry !== '')))) {
      if (entries.length || (path && isListForObject(sent, blueprint))) this.misfits.push(path);
      return this.#shapeObject(sent, blueprint, path);
    }

    if (!sent.shape && !entries.length) return blueprint.blank;
    const value = sent.shape ? undefined : readEntries(entries, type, this.#settings);
    if (value === undefined) this.misfits.push(path);
    const isAmbiguous =
      !type && typeof value === 'string' && blueprint.validators.some(({ needsType }) => needsType);
    if (isAmbiguous && !Number.isNaN(toNumber(value))) this.untyped.push(path);
    return value === undefined ? blueprint.blank : value;
  }

  #shapeObject(sent: Sent, blueprint: Blueprint, path: string): object {
    // An object with rules on `*` takes any key.
    const isOpen = blueprint.children.has(ANY) && sent.shape !== 'array';
    const offered = isOpen ? [...sent.below.keys()] : [];
    const taken = offered.filter((name) => name.length <= MAX_KEY_LENGTH);
    if (taken.length < offered.length) this.misfits.push(path);
    return Object.fromEntries(
      [...new Set([...blueprint.fieldNames, ...taken])]
        .filter((name) => name && name !== '__proto__')
        .map((name) => [
          name,
          this.shape(sent.below.get(name), blueprint.below(name), path ? `${path}.${name}` : name),
        ]),
    );
  }

  #shapeList(sent: Sent, blueprint: Blueprint, path: string): unknown[] {
    if (isObjectForList(sent, blueprint)) this.misfits.push(path);
    const rows = readRows(sent, blueprint, this.#settings);
    // A short name can stand for many unsent rows, so they count as entries.
    this.#checkCount((this.#unsentRowCount += rows.filter((row) => !row).length));
    const limit = Math.floor(maxItemsOf(blueprint.validators));
    // One row too many is enough for the list's own rule to refuse it, in its own words.
    if (rows.length > limit + MAX_SPARE_ROWS) rows.length = limit + 1;
    return rows.map((row, index) =>
      this.shape(row, blueprint.below(`${index}`), `${path}.${index}`),
    );
  }

  #checkCount(count: number): void {
    const { maxEntries } = this.#settings;
    if (count > maxEntries) throw new LimitError('tooManyEntries', maxEntries);
  }
}
