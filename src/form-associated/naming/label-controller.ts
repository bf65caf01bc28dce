import type { XElement } from '../../element/x-element.js';
import { labels } from '../../form/messages/locales/labels.js';
import { toLocale, translate, type LabelKey, type Messages } from '../../form/messages/messages.js';
import { Language } from './language.js';

type Host = XElement & { messages?: Messages };

/** Gives any element the nearest language, and the tags' own words in it. Its reads are reactive. */
export class LabelController {
  readonly #host: Host;
  readonly #language: Language;

  constructor(host: Host) {
    this.#host = host;
    this.#language = new Language(host);
  }

  /** The nearest `lang` as a tag that `Intl` accepts, or `en` where there is none. */
  get locale(): string {
    return toLocale(this.#language.locale);
  }

  /** A label, as the host's `messages` or `setMessages` word it, or else from the catalogue. */
  get(key: LabelKey, parameters: Record<string, unknown> = {}): string {
    return translate(key, labels[key], parameters, this.#language.locale, this.#host.messages);
  }
}
