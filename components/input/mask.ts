import { parseNumber } from '../../src/form/index.js';

type Token = RegExp | string;

const significant = /[\p{L}\p{N}]/u;

/** A pattern such as `(###) ###-####`, into whose places typed characters fall. */
export class Mask {
  readonly #tokens: Token[];

  constructor(source: string) {
    // With `#` for a digit, as in `+49 ####`, digits can stand for themselves.
    const digit = source.includes('#') ? /#/ : /[09]/;
    this.#tokens = (source.match(/\\?./gsu) ?? []).map((token) => {
      if (token.length === 1 && digit.test(token)) return /\d/;
      return (
        { a: /\p{L}/u, A: /\p{Lu}/u, '*': significant }[token] ?? token.replace(/^\\(?=.)/, '')
      );
    });
  }

  /** `undefined` if a letter or a digit would be lost. A literal shows once it is typed or passed. */
  apply(text: string): string | undefined {
    const chars = [...text.normalize('NFKC')].map((char) =>
      /\p{Nd}/u.test(char) ? String(parseNumber(char)) : char,
    );
    let result = '';
    let passed = '';
    for (const token of this.#tokens) {
      if (typeof token === 'string') {
        // A digit after a literal that was not typed is meant for the first place.
        const isTyped = chars[0] === token && !(passed && significant.test(token));
        passed += token;
        if (!isTyped) continue;
        chars.shift();
      } else {
        while (chars.length && !significant.test(chars[0]!)) chars.shift();
        const char = chars.shift();
        if (char === undefined) break;
        const fitting = [char, char.toUpperCase()].find((form) => token.test(form));
        if (!fitting) return;
        passed += fitting;
      }
      result += passed;
      passed = '';
    }
    if (chars.some((char) => significant.test(char))) return;
    return result;
  }

  isComplete(text: string): boolean {
    const lastPlace = this.#tokens.findLastIndex((token) => typeof token !== 'string');
    return this.apply(text) === text && [...text].length > lastPlace;
  }

  /** Reformats what was just typed. A key that does not fit is refused; a paste is left to be seen. */
  format(control: HTMLInputElement, before: string, inputType = ''): void {
    const { value, selectionStart } = control;
    const caret = selectionStart ?? value.length;
    let text = this.apply(value);
    let position = this.apply(value.slice(0, caret))?.length ?? caret;
    if (text === undefined) {
      if (inputType !== 'insertText' || this.apply(before) !== before) return;
      text = before;
      position = Math.max(0, caret - Math.max(1, value.length - before.length));
    } else if (inputType === 'deleteContentForward' && text === before) {
      // The literal came back, so the caret steps over it.
      position = caret + 1;
    }
    if (text === value) return;
    control.value = text;
    control.setSelectionRange(position, position);
  }
}
