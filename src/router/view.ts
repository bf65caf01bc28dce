import { html } from '../element/template.js';
import { setReader } from '../signals/graph.js';
import { SignalNode, SourceNode, signal } from '../signals/signal.js';
import { mergeHeads, type Head } from './head.js';
import type { Failure } from './interruptions.js';
import type { AnyParams } from './pattern.js';

/** Where the visitor is. */
export interface CurrentRoute {
  url: URL;
  params: AnyParams;
  /** The pattern that matched, if one did. */
  pattern: string | undefined;
}

export interface ErrorProps extends Failure {
  url: URL;
}

/** A layout or page, with what it is to be given. */
export interface Level<Props = never> {
  render(props: Props): unknown;
  head?: Head | ((props: Props) => Head | undefined) | undefined;
  props: object;
}

/** All that is shown at one address: the layouts from the outside in, and then the page. */
export interface View {
  route: CurrentRoute;
  levels: Level[];
  /** What to show instead if rendering throws. */
  recover?(error: unknown): Promise<View>;
}

let fixedRoute: CurrentRoute | undefined;

class RouteSignal extends SignalNode<CurrentRoute> {
  override get value(): CurrentRoute {
    if (!fixedRoute) return super.value;
    const reader = setReader(undefined);
    setReader(reader);
    // It would keep one visitor's route for all.
    if (reader instanceof SourceNode) {
      throw new Error(
        'In a live page, computed() cannot read "route". Use the page\'s url or params.',
      );
    }
    return fixedRoute;
  }

  override set value(route: CurrentRoute) {
    super.value = route;
  }

  override peek(): CurrentRoute {
    return fixedRoute ?? super.peek();
  }
}

/** For a live session, which must not follow the signal: other requests set it. */
export function withFixedRoute<T>(route: CurrentRoute, run: () => T): T {
  const previous = fixedRoute;
  fixedRoute = route;
  try {
    return run();
  } finally {
    fixedRoute = previous;
  }
}

// A document has one address bar, so these are shared. A server sets them around each step.
export const currentRoute = new RouteSignal({
  url: new URL(globalThis.location?.href ?? 'about:blank'),
  params: {},
  pattern: undefined,
});
export const pendingUrl = signal<URL>();

export function headOf({ levels }: View): Head {
  return levels
    .map(({ head, props }) => (typeof head === 'function' ? head(props as never) : head))
    .reduce<Head>(mergeHeads, {});
}

/** Nests the levels. `place` decides when each is drawn, and gives what stands for it. */
export function nest(
  { levels }: View,
  place: (draw: () => unknown, isPage: boolean) => unknown,
): unknown {
  return levels.reduceRight<unknown>((children, { render, props }, index) => {
    const isPage = index === levels.length - 1;
    return place(() => render((isPage ? props : { ...props, children }) as never), isPage);
  }, undefined);
}

/** The page for errors where there is no other. */
export function plainErrorLevel(props: ErrorProps): Level {
  return {
    render: ({ status, message }: ErrorProps) =>
      html`<h1>${status}</h1>
        <p>${message}</p>`,
    head: { title: props.message },
    props,
  };
}
