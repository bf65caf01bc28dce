import { buildBlueprint } from '../model/blueprint.js';
import { validateOnce } from './validate-once.js';
import { loadLocale } from '../messages/load-locale.js';
import { message } from '../messages/messages.js';
import { isEntryList, LimitError, readInput } from './read-input.js';
import { Shaper } from './shaper.js';
import { warnOfMissingTypes } from './type-warning.js';
import type { FormOptions, ParseOptions, ParseResult } from '../types.js';
import type { Untyped } from '../rules/validator.js';

const MAX_ENTRIES = 10_000;

/** The characters of paths and messages that the errors may have, for each entry that is allowed. */
const ERROR_LENGTH_PER_ENTRY = 100;

export async function parse(
  initial: object,
  definition: FormOptions<Untyped>,
  input: unknown,
  options: ParseOptions = {},
): Promise<ParseResult<Untyped>> {
  const { locale = definition.locale, maxEntries = MAX_ENTRIES, maxDepth = 32 } = options;
  await loadLocale(locale);

  const blueprint = buildBlueprint(initial, [definition]);
  const isForm = isEntryList(input);
  const shaper = new Shaper({ ...options, locale, maxEntries, maxDepth, isForm });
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
  warnOfMissingTypes(shaper.untyped, blueprint, definition);

  return validateOnce(blueprint, {
    values,
    misfits: shaper.misfits,
    schema: definition.schema,
    locale,
    maxErrorLength: Math.max(maxEntries, MAX_ENTRIES) * ERROR_LENGTH_PER_ENTRY,
  });
}
