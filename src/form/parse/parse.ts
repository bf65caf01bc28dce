import { ANY, Blueprint, buildBlueprint } from '../model/blueprint.js';
import { readText } from '../text/field-types.js';
import { validateOnce } from './validate-once.js';
import { loadLocale } from '../messages/load-locale.js';
import { message } from '../messages/messages.js';
import { compareIndexes } from '../paths.js';
import { LimitError, readInput, type Limits, type Sent } from './read-input.js';
import type { FormOptions, ParseOptions, ParseResult } from '../types.js';
import type { FieldType, Untyped } from '../rules/validator.js';

/** A row that was sent gets all its fields, so the values can outgrow the entries this many times. */
const MAX_GROWTH = 10;

function isFile(value: unknown): value is File {
  return typeof (value as File | undefined)?.arrayBuffer === 'function';
}

/** A file input with nothing chosen sends a nameless, empty file. */
function isNothing(entry: unknown): boolean {
  return entry == null || (isFile(entry) && !entry.name && !entry.size);
}

/** Casts what was sent into the shape of a definition, and notes what does not fit. */
class Shaper {
  readonly misfits: string[] = [];
  readonly #options: ParseOptions & Required<Limits>;
  #count = 0;

  constructor(options: ParseOptions & Required<Limits>) {
    this.#options = options;
  }

  shape(sent: Sent | undefined, blueprint = new Blueprint(), path = ''): unknown {
    const { maxEntries } = this.#options;
    if (++this.#count > maxEntries * MAX_GROWTH) throw new LimitError('tooManyEntries', maxEntries);
    const { type } = blueprint;
    const entries = sent?.entries.filter((entry) => !isNothing(entry)) ?? [];
    // An object with rules on `*` takes any key.
    const isOpen = blueprint.children.has(ANY);
    if (type === 'list' || (!type && isOpen))
      return this.#shapeList(sent, entries, blueprint, path);

    const names = blueprint.fieldNames;
    if (type === 'object' || (!type && names.length && sent?.isContainer)) {
      if (entries.length) this.misfits.push(path);
      const wanted = isOpen ? new Set([...names, ...(sent?.below.keys() ?? [])]) : names;
      return Object.fromEntries(
        [...wanted]
          .filter((name) => name && name !== '__proto__')
          .map((name) => [
            name,
            this.shape(
              sent?.below.get(name),
              blueprint.below(name),
              path ? `${path}.${name}` : name,
            ),
          ]),
      );
    }

    // The last of a repeated name wins, as with a hidden input before a checkbox.
    const value = sent?.isContainer
      ? undefined
      : entries.length
        ? this.#read(entries.at(-1), type)
        : blueprint.blank;
    if (value === undefined) this.misfits.push(path);
    return value === undefined ? blueprint.blank : value;
  }

  #shapeList(
    sent: Sent | undefined,
    entries: unknown[],
    blueprint: Blueprint,
    path: string,
  ): unknown[] {
    const indexed = [...(sent?.below ?? [])]
      .filter(([key]) => /^\d+$/.test(key))
      .sort(([a], [b]) => compareIndexes(a, b));
    const rows = [
      ...indexed.map(([, row]) => row),
      ...entries.map(
        (entry) => ({ entries: [entry], below: new Map(), isContainer: false }) as Sent,
      ),
    ];
    return rows.map((row, index) =>
      this.shape(row, blueprint.below(`${index}`), `${path}.${index}`),
    );
  }

  /** `undefined` for an entry of a kind that the field cannot hold. */
  #read(entry: unknown, type: FieldType | undefined): unknown {
    if (isFile(entry)) return !type || type === 'file' ? entry : undefined;
    if (type === 'file') return entry === '' ? null : undefined;
    if (entry instanceof Date) entry = entry.toJSON();
    if (typeof entry === 'object' || typeof entry === 'function') return undefined;
    // JSON spells Infinity as 1e999.
    const isPlain = typeof entry === 'boolean' || Number.isFinite(entry);
    if (isPlain && (!type || typeof entry === type)) return entry;
    // A browser sends line breaks as CRLF, and has counted each as one character.
    const text = String(entry).replace(/\r\n?/g, '\n');
    return readText(text, type, this.#options.locale, this.#options.numbers ?? 'canonical');
  }
}

export async function parse(
  initial: object,
  definition: FormOptions<Untyped>,
  input: unknown,
  options: ParseOptions = {},
): Promise<ParseResult<Untyped>> {
  const { locale = definition.locale, maxEntries = 10_000, maxDepth = 32 } = options;
  await loadLocale(locale);

  const blueprint = buildBlueprint(initial, [definition]);
  const shaper = new Shaper({ ...options, locale, maxEntries, maxDepth });
  let values;
  try {
    values = shaper.shape(readInput(input, { maxEntries, maxDepth }), blueprint) as object;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return {
      success: false,
      values: blueprint.blank,
      errors: { '': message(error.key, { limit: error.limit }, locale) },
    };
  }

  return validateOnce(blueprint, {
    values,
    misfits: shaper.misfits,
    schema: definition.schema,
    locale,
  });
}
