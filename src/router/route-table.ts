import type { Head } from './head.js';
import { Matcher } from './matcher.js';
import type { AnyParams, Params } from './pattern.js';

export interface Place<P = AnyParams> {
  params: P;
  url: URL;
}

interface Definition<P, Data, More = unknown> {
  /** Gets the data. `signal` aborts when the visitor goes elsewhere. */
  load?(context: Place<P> & { signal: AbortSignal }): Data | Promise<Data>;
  head?: Head | ((props: Place<P> & { data: NoInfer<Data> }) => Head | undefined);
  render(props: Place<P> & { data: NoInfer<Data> } & More): unknown;
}

export type PageDefinition<Pattern extends string = string, Data = unknown> = Definition<
  Params<Pattern>,
  Data
>;
export type LayoutDefinition<Data = unknown> = Definition<AnyParams, Data, { children: unknown }>;

/** A module may give `render` as its default export. */
type Lazy<Given extends { render: unknown }> = () => Promise<
  Given | (Omit<Given, 'render'> & { default: Given['render'] })
>;

export type Source = PageDefinition | Lazy<PageDefinition>;

/** Patterns, each with its layouts from the outside in and then its page. */
export type Route = readonly { readonly pattern: string; readonly sources: readonly Source[] }[];

/** A page, or a function that imports it on the first visit. */
export function route<Pattern extends string, Data = undefined>(
  pattern: Pattern,
  page: PageDefinition<Pattern, Data> | Lazy<PageDefinition<Pattern, Data>>,
): Route {
  return [{ pattern, sources: [page as Source] }];
}

/** Puts routes within a layout, whose elements stay as the visitor moves among them. */
export function layout<Data = undefined>(
  definition: LayoutDefinition<Data> | Lazy<LayoutDefinition<Data>>,
  routes: readonly Route[],
): Route {
  return routes
    .flat()
    .map(({ pattern, sources }) => ({ pattern, sources: [definition as Source, ...sources] }));
}

export function indexRoutes(routes: readonly Route[]): Matcher<Route[number]> {
  const matcher = new Matcher<Route[number]>();
  for (const entry of routes.flat()) {
    if (!entry?.sources) throw new TypeError('Make each route with route() or layout().');
    const rival = matcher.add(entry.pattern, entry);
    if (rival) throw new Error(`"${rival.pattern}" and "${entry.pattern}" claim the same URLs.`);
  }
  return matcher;
}

export async function definitionOf(source: Source, pattern: string): Promise<PageDefinition> {
  const given = typeof source === 'function' ? await source() : source;
  const render = 'render' in given ? given.render : given.default;
  if (typeof render === 'function') return { ...given, render };
  throw new TypeError(`The route "${pattern}" needs a render function, or a default export.`);
}
