import { fold } from './focus/type-ahead.js';

/** The keys that type each compound Korean vowel, and each final consonant from U+11A8 on. */
const vowels: Record<string, string> = {
  '\u116a': 'ㅗㅏ',
  '\u116b': 'ㅗㅐ',
  '\u116c': 'ㅗㅣ',
  '\u116f': 'ㅜㅓ',
  '\u1170': 'ㅜㅔ',
  '\u1171': 'ㅜㅣ',
  '\u1174': 'ㅡㅣ',
};
const finals =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'.split(
    ' ',
  );

/**
 * `fold`, for text from an input method. Korean is compared key by key, since on the way to 서울 the
 * input shows 성, where the first letter of the next syllable still ends this one.
 */
export function foldForSearch(text: string): string {
  return fold(text).replace(/[\u116a-\u1174\u11a8-\u11c2]/g, (letter) =>
    (vowels[letter] ?? finals[letter.charCodeAt(0) - 0x11a8] ?? letter).normalize('NFKD'),
  );
}
