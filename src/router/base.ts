import { fillPattern, type Params } from './pattern.js';

/** The path that routes are under, without a slash at its end. */
let base = '';

/** Takes "app", "/app" and "/app/" alike. */
export function setBase(path = ''): void {
  base = new URL(`http://host/${path}`).pathname.replace(/\/+/g, '/').replace(/\/$/, '');
}

/** The part of a URL's path that routes match, or `undefined` if it is outside the base. */
export function pathInBase({ pathname }: URL): string | undefined {
  return `${pathname}/`.startsWith(`${base}/`) ? pathname.slice(base.length) : undefined;
}

/** Resolves a destination as a link would, except that a path from the root is put in the base. */
export function destination(to: string | URL, from: URL | string): URL {
  const url = new URL(to, from);
  if (!/^https?:$/.test(url.protocol)) throw new TypeError(`"${to}" is not a web address.`);
  if (typeof to === 'string' && /^\/(?![/\\])/.test(to) && pathInBase(url) === undefined) {
    url.pathname = base + url.pathname;
  }
  return url;
}

export type HrefArguments<Pattern extends string> = Pattern extends `${string}[${string}`
  ? [params: Params<Pattern>]
  : [params?: Params<Pattern>];

/** The address of a route, with its parameters escaped and the base in front. */
export function href<Pattern extends string>(
  pattern: Pattern,
  ...[params]: HrefArguments<Pattern>
): string {
  return base + fillPattern(pattern, params);
}
