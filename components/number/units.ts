/** What people write for these currencies, though `Intl` has no such name for them. */
const everydayMarks: Record<string, string> = { CHF: 'Fr', CNY: '元', INR: 'Rs', TWD: '元' };

/** Full-width forms become plain ones, but 5² must not become 52. */
function fold(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/\P{No}+/gu, (run) => run.normalize('NFKC'))
    .toLowerCase();
}

/** The signs, code and names of a currency, in `locale`, in English and in its own country. */
function marksOf(currency: string, locale: string): string[] {
  const home = new Intl.Locale('und', { region: currency.slice(0, 2) }).maximize().baseName;
  const names = [locale, 'en', home].flatMap((tag) =>
    (['symbol', 'narrowSymbol', 'name'] as const).flatMap((currencyDisplay) => {
      const format = new Intl.NumberFormat([tag, 'en'], {
        style: 'currency',
        currency,
        currencyDisplay,
        maximumFractionDigits: 0,
      });
      return [1, 2].map(
        (amount) => format.formatToParts(amount).find(({ type }) => type === 'currency')!.value,
      );
    }),
  );
  const lastWords = names.map((name) => name.split(' ').at(-1)!);
  return [currency, everydayMarks[currency] ?? currency, ...names, ...lastWords];
}

/**
 * Makes a function that takes the format's currency or percent sign off the ends of a text. One
 * between digits stays, since 12€50 is not 1250, and so does any other unit.
 */
export function unitRemover(format: Intl.NumberFormat): (text: string) => string {
  const { style, currency, locale } = format.resolvedOptions();
  if (style === 'decimal') return fold;
  const marks = (currency ? marksOf(currency, locale) : ['%', '٪'])
    .map(fold)
    .sort((a, b) => b.length - a.length)
    // A dot after letters ends an abbreviation, as in Rs.500.
    .map((mark) => mark.replace(/[$.()]/g, '\\$&').replace(/\p{L}$/u, '$&\\.?'))
    .join('|');
  const leading = new RegExp(`^\\s*([-+−]?)\\s*(?:${marks})\\s*`);
  // A dash after the decimal mark says that there are no cents.
  const trailing = new RegExp(`(?:(?<=\\d)[.,][-–—]{1,2})?\\s*(?:${marks})?\\s*$`);
  return (text) => fold(text).replace(leading, '$1').replace(trailing, '');
}
