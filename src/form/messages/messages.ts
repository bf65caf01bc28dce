import { bump, signal } from '../../signals/signal.js';
import { en } from './locales/en.js';
import type { groupMessages } from './locales/group-messages.js';
import type { labels } from './locales/labels.js';
import { remember } from '../remember.js';

export type MessageKey = keyof typeof en;

export type LabelKey = keyof typeof labels;

export type GroupMessageKey = keyof typeof groupMessages;

export type MessageParameters = Record<string, unknown>;

/** Text with `{placeholders}`, one such text for each plural form, or a function. */
export type Message =
  | string
  | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })
  | ((parameters: MessageParameters) => string);

export type Messages = Partial<Record<MessageKey | GroupMessageKey | LabelKey, Message>>;

/** A field's own messages, and how it writes a limit if not as a plain number, as with 50%. */
export type Wording = Messages & { writeLimit?(limit: number): string };

export type Catalogue = Required<Messages>;

/** Someone who rewords a rule means its variants too. */
const variantOf: Partial<Record<keyof Messages, MessageKey>> = {
  requiredChoice: 'required',
  requiredTick: 'required',
  requiredSwitch: 'required',
  requiredDate: 'required',
  requiredFile: 'required',
  maskFormat: 'pattern',
  numberFormat: 'number',
  minItems: 'minLength',
  maxItems: 'maxLength',
  earliest: 'min',
  latest: 'max',
};

/** Both by lower-case language tag. */
export const catalogues = new Map<string, Messages>([['en', en]]);
const overrides = new Map<string, Messages>();

/** Changes when a catalogue arrives or a message is reworded, for elements to follow. */
export const wordingRevision = /* @__PURE__ */ signal(0);

/** Rewords built-in messages for one language, or adds a language. */
export function setMessages(locale: string, messages: Messages): void {
  const tag = toLocale(locale).toLowerCase();
  overrides.set(tag, { ...overrides.get(tag), ...messages });
  bump(wordingRevision);
}

/** A tag that `Intl` accepts, from a `lang` attribute or the first of an `Accept-Language` header. */
export const toLocale = /* @__PURE__ */ remember((text: string | null | undefined): string => {
  try {
    return Intl.getCanonicalLocales((text || 'en').split(/[,;]/)[0]!.trim().replace(/_/g, '-'))[0]!;
  } catch {
    return 'en';
  }
});

/** The keys under which a locale's messages are kept: its own, and that of its language. */
const keysOf = /* @__PURE__ */ remember((locale: string) => {
  const tag = locale.toLowerCase();
  return { tag, language: tag.split('-')[0]! };
});

/** `Intl` is slow, both to set up and to ask, and a rule asks the same on every edit. */
const intlOf = /* @__PURE__ */ remember((locale: string) => {
  // Without "min2" a year would get a thousands separator.
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 20, useGrouping: 'min2' });
  const plurals = new Intl.PluralRules(locale);
  return {
    write: remember((number: number) => numbers.format(number)),
    pluralForm: remember((count: number) => plurals.select(count)),
  };
});

/** Text and the names of placeholders by turns. */
const partsOf = /* @__PURE__ */ remember((text: string) => text.split(/{(\w+)}/));

function format(value: unknown, locale: string): string {
  if (typeof value === 'number') return intlOf(locale).write(value);
  if (Array.isArray(value))
    return new Intl.ListFormat(locale, { type: 'disjunction' }).format(value);
  const isDay = /^\d{4}-\d\d-\d\d$/.test(String(value));
  return isDay
    ? new Date(`${value}`).toLocaleDateString(locale, {
        dateStyle: 'medium',
        calendar: 'gregory',
        timeZone: 'UTC',
      })
    : String(value);
}

export function message(
  key: MessageKey,
  parameters: MessageParameters = {},
  lang?: string,
  own?: Messages,
): string {
  return translate(key, en[key], parameters, lang, own);
}

/** In `own` words, else the app's, else the catalogue's, else in English. */
export function translate(
  key: keyof Messages,
  english: Message,
  parameters: MessageParameters,
  lang?: string,
  own?: Wording,
): string {
  let locale = toLocale(lang);
  const { tag, language } = keysOf(locale);
  const from = (messages: Messages | undefined): Message | undefined =>
    messages?.[key] ?? messages?.[variantOf[key]!];

  let found =
    from(own) ??
    from(overrides.get(tag)) ??
    from(overrides.get(language)) ??
    from(catalogues.get(language));
  if (!found) {
    if (language !== 'en') locale = 'en';
    found = from(overrides.get('en')) ?? english;
  }
  if (typeof found === 'function') return found(parameters);
  const text =
    typeof found === 'string'
      ? found
      : (found[intlOf(locale).pluralForm(Number(parameters.count))] ?? found.other);
  return partsOf(text).reduce((whole, part, index) => {
    if (index % 2 === 0) return whole + part;
    if (!(part in parameters)) return `${whole}{${part}}`;
    const value = parameters[part];
    const isLimit = typeof value === 'number' && /^(min|max|step)$/.test(part);
    return whole + ((isLimit && own?.writeLimit?.(value)) || format(value, locale));
  });
}
