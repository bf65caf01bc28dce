import { fold } from '../shared/focus/type-ahead.js';
import { keyOf, type Option } from './options.js';

const letter = /[\p{L}\p{N}]/u;

/** Where the query is in a key, by preference at the start of a word. -1 if it is not. */
function locate(key: string, query: string): number {
  const first = key.indexOf(query);
  for (let at = first; at >= 0; at = key.indexOf(query, at + 1)) if (startsWord(key, at)) return at;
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
  if (options.some(({ group }) => group)) return options.filter(({ key }) => key.includes(query));
  const ranks: Option[][] = [[], [], [], []];
  for (const option of options) {
    const { key } = option;
    const at = locate(key, query);
    if (at < 0) continue;
    const rank = key === query ? 0 : at === 0 ? 1 : startsWord(key, at) ? 2 : 3;
    ranks[rank]!.push(option);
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
  const alike = options.filter(({ key, isDisabled }) => key === query && !isDisabled);
  const closest = [
    alike.filter(({ label }) => label.normalize() === typed),
    alike.filter(({ label }) => label.normalize().toLowerCase() === typed.toLowerCase()),
    keepsAccents ? [] : alike,
  ].find(({ length }) => length);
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
    folded += fold(character.segment);
    while (origins.length < folded.length) origins.push(character);
  }
  const at = locate(folded, query);
  if (at < 0) return [label, '', ''];
  const last = origins[at + query.length - 1]!;
  const [start, end] = [origins[at]!.index, last.index + last.segment.length];
  return [label.slice(0, start), label.slice(start, end), label.slice(end)];
}
