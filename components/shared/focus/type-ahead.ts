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
  '’': "'",
};
const specialLetters = new RegExp(`[${Object.keys(plainForms).join('')}]`, 'g');

/** Up to Arabic. In Indic scripts, Thai and kana, a mark makes another letter. */
const accents = /(?=\p{M})[\u02ff-\u06ff]/gu;

/** For comparing text whatever its case, accents and width. */
export function fold(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(accents, '')
    .replace(specialLetters, (letter) => plainForms[letter]!);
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
