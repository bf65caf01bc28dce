import { bump } from '../../signals/signal.js';
import { catalogues, toLocale, wordingRevision, type Catalogue } from './messages.js';

// Spelt out, so that a bundler can find each and give it a file of its own.
const loaders: Record<string, () => Promise<{ default: Catalogue }>> = {
  ar: () => import('./locales/ar.js'),
  de: () => import('./locales/de.js'),
  es: () => import('./locales/es.js'),
  fr: () => import('./locales/fr.js'),
  he: () => import('./locales/he.js'),
  it: () => import('./locales/it.js'),
  ja: () => import('./locales/ja.js'),
  nl: () => import('./locales/nl.js'),
  pl: () => import('./locales/pl.js'),
  pt: () => import('./locales/pt.js'),
  zh: () => import('./locales/zh.js'),
};

/** Loads the built-in messages of a language, if there are any. Tags and `parse` do so themselves. */
export async function loadLocale(locale: string | undefined): Promise<void> {
  const language = toLocale(locale).split('-')[0]!;
  if (catalogues.has(language) || !Object.hasOwn(loaders, language)) return;
  const loaded = await loaders[language]!();
  if (catalogues.has(language)) return;
  catalogues.set(language, loaded.default);
  bump(wordingRevision);
}
