/** Scripts whose letters join, or whose names have no initials, give one letter. */
const takesOneLetter = /[\p{sc=Arabic}\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** The first letters of the first and the last word of a name, or of an email address's. */
export function initialsOf(name: string, locale: string): string {
  const segmenter = new Intl.Segmenter(locale);
  const isAddress = /^\S+@\S+$/.test(name);
  const words = isAddress
    ? name.split('@')[0]!.split(/[._]/)
    : name.replace(/\s\(.*?\)/g, '').split(/\s+/);
  const [first = '', ...others] = words.flatMap(
    (word) =>
      [...segmenter.segment(word)].find(({ segment }) => /^[\p{L}\p{N}]/u.test(segment))?.segment ??
      [],
  );
  const last = takesOneLetter.test(first) ? '' : (others.at(-1) ?? '');
  return (first + last).toLocaleUpperCase(locale);
}
