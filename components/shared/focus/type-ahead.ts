import { hasModifier } from './modifiers.js';

/** Letters typed further apart than this start a new search. */
const PAUSE = 1000;

/** Letters that Unicode does not take apart, with what people type for them. */
const plainForms: Record<string, string> = {
  æ: 'ae',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  ß: 'ss',
  þ: 'th',
  ς: 'σ',
  // Arabic, Persian and Urdu keyboards have different codes for these.
  ك: 'ک',
  ي: 'ی',
  ى: 'ی',
  ة: 'ه',
  ە: 'ه',
  ہ: 'ه',
  ٱ: 'ا',
};

/**
 * Accents up to Arabic's, its stretching stroke, and what cannot be seen. In Indic scripts, Thai and
 * kana, a mark makes another letter.
 */
const ignored = /(?=\p{M})[\u02ff-\u06ff]|[\u0640\p{DI}]/gu;

function plainForm(character: string): string {
  const code = character.charCodeAt(0);
  // Katakana become hiragana.
  if (code > 0x30a0 && code < 0x30f7) return String.fromCharCode(code - 0x60);
  // A script's zero has a code that ends in 0, or in the Indic ones in 6.
  if (code < 0x1100 && /\p{Nd}/u.test(character))
    return String((code > 0x900 && code < 0xe00 ? code - 6 : code) & 15);
  return plainForms[character] ?? character;
}

/** For comparing text whatever its case, accents and width, and whichever keyboard typed it. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .replace(/[‘-‛‹›ʻʼ´′׳]/g, "'")
    .replace(/[“-‟«»″״]/g, '"')
    .normalize('NFKD')
    .toLowerCase()
    .replace(ignored, '')
    .replace(/[\p{Pd}−ー]/gu, '-')
    .replace(/[^ -~]/g, plainForm);
}

/** Finds an item by the first letters of its label, ignoring case and accents. */
export class TypeAhead {
  #typed = '';
  #lastTime = -Infinity;

  /** Whether the key belongs to a search. A space does only once one is under way. */
  takes(event: KeyboardEvent): boolean {
    const isShortcut = hasModifier(event) && !event.getModifierState('AltGraph');
    if ([...event.key].length !== 1 || isShortcut) return false;
    return event.key !== ' ' || event.timeStamp - this.#lastTime < PAUSE;
  }

  find<Item>(
    event: KeyboardEvent,
    items: readonly Item[],
    current: Item | undefined,
    labelOf: (item: Item) => string,
  ): Item | undefined {
    const letter = fold(event.key);
    if (!letter) return current;
    this.#typed = event.timeStamp - this.#lastTime < PAUSE ? this.#typed + letter : letter;
    this.#lastTime = event.timeStamp;

    // One letter pressed again and again goes through the items that start with it.
    const isCycling = this.#typed.replaceAll(letter, '') === '';
    const prefix = isCycling ? letter : this.#typed;
    const start = Math.max(0, items.indexOf(current!) + Number(isCycling));
    return [...items.slice(start), ...items.slice(0, start)].find((item) =>
      fold(labelOf(item)).startsWith(prefix),
    );
  }

  end(): void {
    this.#lastTime = -Infinity;
  }
}
