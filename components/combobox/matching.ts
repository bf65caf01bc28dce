import { foldForSearch } from '../shared/search.js';
import { keyOf, type Option } from './options.js';

const letter = /[\p{L}\p{N}]/u;

/**
 * Finds a folded query. Between words, a space and a hyphen stand for each other. Persian also parts
 * them with a character that folding drops.
 */
function patternOf(query: string): RegExp {
  const source = query
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(/(?<=([^ -]))[ -]+(?=[^ -])/g, (_, last) =>
      /\p{sc=Arabic}/u.test(last) ? '[ -]*' : '[ -]+',
    );
  return new RegExp(source, 'g');
}

/** Where the query is in a key, by preference at the start of a word. */
function locate(key: string, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = 0;
  const first = pattern.exec(key);
  for (let match = first; match; match = pattern.exec(key)) {
    if (startsWord(key, match.index)) return match;
    pattern.lastIndex = match.index + 1;
  }
  return first;
}

function startsWord(key: string, at: number): boolean {
  return at === 0 || !letter.test(key[at - 1]!);
}

/**
 * The options that hold the text: those that are it, then that start with it, then that have a word
 * that does, then the rest. Groups keep the author's order.
 */
export function filterOptions(options: readonly Option[], text: string): readonly Option[] {
  const query = keyOf(text);
  if (!query) return options;
  const pattern = patternOf(query);
  if (options.some(({ group }) => group)) return options.filter(({ key }) => locate(key, pattern));
  // 성 may be on the way to 서울, but a label that has it as it stands comes first.
  const korean = /[가-힣]$/.exec(text.normalize())?.[0] ?? '';
  const ranks: Option[][] = Array.from({ length: 8 }, () => []);
  for (const option of options) {
    const { key } = option;
    const at = locate(key, pattern)?.index;
    if (at === undefined) continue;
    const rank = key === query ? 0 : at === 0 ? 1 : startsWord(key, at) ? 2 : 3;
    ranks[option.label.includes(korean) ? rank : rank + 4]!.push(option);
  }
  return ([] as Option[]).concat(...ranks);
}

/**
 * The option that the text names, unless it could be either of two. `keepsAccents` is for free
 * text, where another spelling may be meant.
 */
export function namedOption(
  options: readonly Option[],
  text: string,
  keepsAccents: boolean,
): Option | undefined {
  const query = keyOf(text);
  const typed = text.trim().normalize();
  const alike = options.filter(({ key }) => key === query);
  const closest = [
    alike.filter(({ label }) => label.normalize() === typed),
    alike.filter(({ label }) => label.normalize().toLowerCase() === typed.toLowerCase()),
    keepsAccents ? [] : alike,
  ]
    .find(({ length }) => length)
    // Last, or the name of a disabled option would choose another that is spelt much like it.
    ?.filter(({ isDisabled }) => !isDisabled);
  return closest?.every(({ value }) => value === closest[0]!.value) ? closest[0] : undefined;
}

let graphemes: Intl.Segmenter | undefined;

/** A label cut around the text that it holds, by whole characters as a reader sees them. */
export function splitAtMatch(label: string, text: string): [string, string, string] {
  const query = keyOf(text);
  if (!query) return [label, '', ''];
  // Folding changes lengths, so each folded unit notes the character that it came from.
  const origins: Intl.SegmentData[] = [];
  let folded = '';
  for (const character of (graphemes ??= new Intl.Segmenter()).segment(label)) {
    folded += foldForSearch(character.segment).replace(/\s/g, ' ');
    while (origins.length < folded.length) origins.push(character);
  }
  const match = locate(folded, patternOf(query));
  if (!match) return [label, '', ''];
  const last = origins[match.index + match[0].length - 1]!;
  const [start, end] = [origins[match.index]!.index, last.index + last.segment.length];
  return [label.slice(0, start), label.slice(start, end), label.slice(end)];
}
