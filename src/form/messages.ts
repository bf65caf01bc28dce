import { bump, signal } from '../signals/signal.js';
import { en } from './locales/en.js';
import type { labels } from './locales/labels.js';

export type MessageKey = keyof typeof en;

export type LabelKey = keyof typeof labels;

export type MessageParameters = Record<string, unknown>;

/** Text with `{placeholders}`, one such text for each plural form, or a function. */
export type Message =
  | string
  | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string })
  | ((parameters: MessageParameters) => string);

export type Messages = Partial<Record<MessageKey | LabelKey, Message>>;

export type Catalogue = Required<Messages>;

/** Someone who rewords a rule means its variants too. */
const variantOf: Partial<Record<keyof Messages, MessageKey>> = {
  requiredChoice: 'required',
  requiredTick: 'required',
  requiredSwitch: 'required',
  requiredDate: 'required',
  requiredFile: 'required',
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
export function toLocale(text: string | null | undefined): string {
  if (!text) return 'en';
  try {
    return Intl.getCanonicalLocales(text.split(/[,;]/)[0]!.trim().replace(/_/g, '-'))[0]!;
  } catch {
    return 'en';
  }
}

/** Making these is slow. Only the last is kept, since a server is sent any number of locales. */
let intl: { locale: string; numbers: Intl.NumberFormat; plurals: Intl.PluralRules } | undefined;

function intlOf(locale: string): NonNullable<typeof intl> {
  if (intl?.locale === locale) return intl;
  // Without "min2" a year would get a thousands separator.
  const numbers = new Intl.NumberFormat(locale, { maximumFractionDigits: 20, useGrouping: 'min2' });
  return (intl = { locale, numbers, plurals: new Intl.PluralRules(locale) });
}

function format(value: unknown, locale: string): string {
  if (typeof value === 'number') return intlOf(locale).numbers.format(value);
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
  own?: Messages,
): string {
  let locale = toLocale(lang);
  const tag = locale.toLowerCase();
  const language = tag.split('-')[0]!;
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
      : (found[intlOf(locale).plurals.select(Number(parameters.count))] ?? found.other);
  return text.replace(/{(\w+)}/g, (whole, name: string) =>
    name in parameters ? format(parameters[name], locale) : whole,
  );
}
