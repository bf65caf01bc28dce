/** The result of `css`. Lit's has the same two members, and is accepted too. */
export interface CSSResult {
  readonly cssText: string;
  /** One sheet, shared by every element that uses these styles. */
  readonly styleSheet: CSSStyleSheet | undefined;
}

export type CSSResultGroup = CSSResult | CSSStyleSheet | readonly CSSResultGroup[];

function textOf(value: CSSResult | number): string {
  if (typeof value === 'number') return String(value);
  if (typeof value?.cssText === 'string') return value.cssText;
  throw new TypeError(
    `css\`\` takes only numbers and other css\`\` results, not "${value}". Pass other values through a custom property.`,
  );
}

/** Styles for `static styles`. */
export function css(strings: TemplateStringsArray, ...values: (CSSResult | number)[]): CSSResult {
  let sheet: CSSStyleSheet | undefined;
  return {
    get cssText() {
      // An escape such as \2014 is CSS but not JavaScript, which then gives only the raw text.
      const text = (at: number): string => strings[at] ?? strings.raw[at]!;
      return text(0) + values.map((value, at) => textOf(value) + text(at + 1)).join('');
    },
    get styleSheet() {
      if (!sheet) {
        const { cssText } = this;
        (sheet = new CSSStyleSheet()).replaceSync(cssText);
      }
      return sheet;
    },
  };
}

export function toStyleSheets(styles: CSSResultGroup | undefined): CSSStyleSheet[] {
  if (styles === undefined) return [];
  if (Array.isArray(styles)) return styles.flatMap(toStyleSheets);
  const sheet = styles instanceof CSSStyleSheet ? styles : (styles as CSSResult)?.styleSheet;
  if (!sheet)
    throw new TypeError(`styles must be css\`\` results or style sheets, not ${typeof styles}.`);
  return [sheet];
}
