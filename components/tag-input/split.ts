/** Also the full-width, ideographic and Arabic ones. */
const COMMAS = ',，、､،';
const SEMICOLONS = ';；؛';
const BREAKS = '\t\n\r\v\u0085\u2028\u2029';

/** What comes along unseen with copied text. Joiners stay, since they are part of the spelling. */
const invisible = /[\0\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const bullet = /^[ \t]*(?:[•◦▪‣·][ \t]*|[-–*][ \t]+)/gm;
const bracketedAddress = /<(?:mailto:)?([^<>\s]+@[^<>\s]+)>/gi;
const commaAfterAddress = new RegExp(`(?<=@[^\\s"]+) ?[${COMMAS}${SEMICOLONS}] ?`);

export function tidy(text: string): string {
  return text.replace(invisible, '').replace(/\s+/g, ' ').trim().normalize();
}

/** Splits at any of `separators`, but not inside the quotes that an item starts with. */
function splitAt(text: string, separators: string): string[] {
  const item = new RegExp(`[^\\S${BREAKS}]*(?:"(?:[^"]|"")*")?[^${separators}]*`, 'g');
  return (text.replace(invisible, '').match(item) ?? [])
    .map((found) => tidy(unquote(found.trim())))
    .filter(Boolean);
}

function unquote(item: string): string {
  return /^"(?:[^"]|"")*"$/.test(item) ? item.slice(1, -1).replaceAll('""', '"') : item;
}

/** The items of a `value` attribute. */
export function splitValue(text: string): string[] {
  return splitAt(text, ',');
}

/** The items that a comma has ended, and the text after the last comma. */
export function splitTyped(text: string): { items: string[]; rest: string } {
  const items = text.split(new RegExp(`[${COMMAS}]`));
  const rest = items.pop()!;
  return { items: items.map(tidy).filter(Boolean), rest: items.length ? rest.trimStart() : rest };
}

/** The items of a pasted list. A comma inside a cell of a table is part of the item. */
export function splitPasted(pasted: string, isTable = false): string[] {
  const text = pasted.replace(bullet, '');
  if (isTable || /[^\s,;] *\t/.test(text)) return splitAt(text, BREAKS);
  // Outlook puts semicolons between people, and leaves the comma in "Family, Given" unquoted.
  const hasNames = /@[^<>@\s]+>\s*;/.test(text);
  return splitAt(text, BREAKS + SEMICOLONS + (hasNames ? '' : COMMAS));
}

/** The addresses in an item such as `To: Sales <sales@example.com>`. Other text stays as it is. */
export function addressesIn(item: string): string[] {
  return item
    .replace(/^\p{L}+: (?=.*@)/u, '')
    .split(commaAfterAddress)
    .filter(Boolean)
    .flatMap((entry) => {
      const bracketed = [...entry.matchAll(bracketedAddress)].map((match) => match[1]!);
      if (bracketed.length) return bracketed;
      const words = entry.split(' ').map((word) => word.replace(/^mailto:/i, ''));
      return words.every((word) => word.includes('@')) ? words : entry;
    });
}
