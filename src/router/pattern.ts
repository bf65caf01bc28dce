/** One step of a path: fixed text, or a parameter whose name is `text`. */
export interface Segment {
  kind: 'fixed' | 'int' | 'string' | 'rest';
  text: string;
}

export type AnyParams = Record<string, string | number | string[]>;

type Parameter<Text> = Text extends `...${infer Name}`
  ? Record<Name, string[]>
  : Text extends `${infer Name}${':' | '='}int`
    ? Record<Name, number>
    : Record<Text & string, string>;

type Parameters<Pattern> = Pattern extends `${string}[${infer Text}]${infer Rest}`
  ? Parameter<Text> & Parameters<Rest>
  : unknown;

/** The parameters of a pattern: `Params<'/users/[id:int]'>` is `{ id: number }`. */
export type Params<Pattern extends string> = string extends Pattern
  ? AnyParams
  : { [Name in keyof Parameters<Pattern>]: Parameters<Pattern>[Name] };

const PARAMETER = /^\[(\.\.\.)?([\p{L}_$][\p{L}\p{N}_$-]*)(?:[:=](.*))?\]$/u;

export function parsePattern(pattern: string): Segment[] {
  const refuse = (reason: string): never => {
    throw new SyntaxError(`The route "${pattern}" ${reason}.`);
  };
  if (!pattern.startsWith('/')) refuse('must start with "/"');
  // macOS spells file names with separate accents, and browsers do not.
  const steps = pattern.normalize().split('/').filter(Boolean);
  const names = new Set<string>();

  return steps.map((step, index): Segment => {
    if (/^(:.|\*$)/.test(step)) refuse(`has "${step}": write a parameter as [name] or [...name]`);
    if (!/[[\]]/.test(step)) return { kind: 'fixed', text: step };

    const [, dots, name = '', type] =
      PARAMETER.exec(step) ??
      refuse(
        `has "${step}": a parameter is a whole segment, as in [name], [name:int] or [...name]`,
      );
    if (names.has(name)) refuse(`names "${name}" twice`);
    names.add(name);
    if (dots && index < steps.length - 1) refuse(`goes on after ${step}, which must come last`);
    if (dots && type !== undefined) refuse(`gives a type to ${step}, which is a list of strings`);
    if (type !== undefined && type !== 'int')
      refuse(`has the type "${type}": the one type is "int"`);
    return { kind: dots ? 'rest' : type ? 'int' : 'string', text: name };
  });
}

export function isInt(text: string): boolean {
  return /^-?\d+$/.test(text) && Number.isSafeInteger(Number(text));
}

/** The path that `pattern` matches with these parameters. */
export function fillPattern(pattern: string, params: Partial<AnyParams> = {}): string {
  const steps = parsePattern(pattern).flatMap(({ kind, text }) => {
    if (kind === 'fixed') return encodeURI(text).replace(/[?#]/g, encodeURIComponent);
    const given = params[text];
    return (kind === 'rest' && Array.isArray(given) ? given : [given]).map((value) => {
      // A URL drops "." and ".." however they are escaped.
      if (/^\.{0,2}$/.test(`${value ?? ''}`) || (kind === 'int' && !isInt(`${value}`))) {
        throw new TypeError(`"${text}" in "${pattern}" cannot be ${JSON.stringify(value)}.`);
      }
      return encodeURIComponent(`${value}`);
    });
  });
  return `/${steps.join('/')}`;
}
