import { namedOption } from './matching.js';
import { keyOf, type Option } from './options.js';

/** The text that autofill gave, and for a country's code also its name in the host's language. */
export function namesFor(text: string, host: Element & { autocomplete: string }): string[] {
  if (!/\bcountry$/i.test(host.autocomplete) || !/^[A-Z]{2}$/.test(text)) return [text];
  try {
    const language = host.closest('[lang]')?.getAttribute('lang') || undefined;
    return [text, new Intl.DisplayNames(language, { type: 'region' }).of(text)!];
  } catch {
    // The page's `lang` is no language.
    return [text];
  }
}

/** The one option that has one of the names as its label, or else as its value. */
export function filledOption(options: readonly Option[], names: string[]): Option | undefined {
  for (const name of names) {
    const key = keyOf(name);
    const [coded, ...others] = options.filter(
      ({ value, isDisabled }) => !isDisabled && keyOf(value) === key,
    );
    const isUnique = others.every(({ value }) => value === coded!.value);
    const option = namedOption(options, name, false) ?? (isUnique ? coded : undefined);
    if (option) return option;
  }
}
