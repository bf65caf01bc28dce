import type { Form, FormDefinition } from '../form/types.js';
import type { Untyped } from '../form/rules/validator.js';
import type { Head } from '../router/head.js';
import type { Params } from '../router/pattern.js';
import type { Refusal } from './refuse.js';

/** What middleware hands on to loaders, actions and endpoints. Declare your own members in it. */
export interface Locals {
  /** For a Content-Security-Policy: put on the `<style>` elements that the server renders. */
  nonce?: string;
  /** Who the visitor is. Only the same user can resume a live session. */
  userId?: string | number | undefined;
}

/** The app's patterns, as keys. `app/routes.d.ts` fills it in. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Routes {}

export type RoutePattern = [keyof Routes] extends [never] ? string : keyof Routes & string;

type Outcome<Fn> = Fn extends (...given: never[]) => infer Result ? Awaited<Result> : undefined;
type ValuesOf<Definition> = Definition extends FormDefinition<infer Values> ? Values : undefined;

/** What a loader gets. */
export interface LoadContext<Pattern extends string = string> {
  readonly params: Params<Pattern>;
  readonly url: URL;
  readonly request: Request;
  readonly locals: Locals;
  /** Aborts when the visitor no longer waits. */
  readonly signal: AbortSignal;
  /** Added to the response. */
  readonly headers: Headers;
}

export type EndpointContext<Pattern extends string = string> = LoadContext<Pattern>;

export interface ActionContext<
  Pattern extends string = string,
  Definition = undefined,
> extends LoadContext<Pattern> {
  /** Typed and valid by the route's `form`. */
  readonly values: ValuesOf<Definition>;
  readonly formData: FormData;
}

export interface MiddlewareContext extends LoadContext {
  /** The pattern that matched, if one did. */
  readonly pattern: string | undefined;
  /** After `next()`: what was thrown further in, if it was not a redirect or an `httpError`. */
  readonly error?: unknown;
  /**
   * Takes errors in place of the console.
   * @internal
   */
  onError?(error: unknown, context: MiddlewareContext | EventContext): void;
}

/** An event of a live page. `request` is the one that opened its socket. */
export interface EventContext extends Pick<
  MiddlewareContext,
  'params' | 'url' | 'pattern' | 'request' | 'locals' | 'error'
> {
  readonly type: string;
  /** The element's tag, and its id or name if the template spells one out. */
  readonly target: string;
  /** Names the session. It is not its token. */
  readonly session: string;
  /** After `next()`: how many patches were sent. */
  readonly patches: number;
}

export interface Middleware {
  /** Runs around a request. `next()` never rejects: an error comes back as its response. */
  (context: MiddlewareContext, next: () => Promise<Response>): Response | Promise<Response>;
  /** Runs around each event of a live page. Without a call of `next()`, the event is refused. */
  event?(context: EventContext, next: () => Promise<void>): void | Promise<void>;
  /** @internal */
  observe?(pattern: string | undefined, measure: string, value: number, label?: string): void;
}

export interface LayoutProps<Pattern extends string = string, Load = undefined> {
  params: Params<Pattern>;
  url: URL;
  data: Outcome<Load>;
  children: unknown;
}

export interface PageProps<
  Pattern extends string = string,
  Load = undefined,
  Definition = undefined,
  Action = undefined,
> extends Omit<LayoutProps<Pattern, Load>, 'children'> {
  /** This visitor's model of the route's `form`, for `<x-form .model>`. */
  form: Definition extends FormDefinition<infer Values> ? Form<Values> : undefined;
  /** What the action returned, if it has just run. */
  result: Exclude<Outcome<Action>, Response | Refusal | void> | undefined;
}

export type Rendering = 'server' | 'client' | 'live';

/** What a file in `app/routes` can export, besides an endpoint's methods. */
export interface RouteModule {
  default?: unknown;
  head?: Head | ((props: never) => Head | undefined);
  rendering?: string;
  load?(context: never): unknown;
  action?(context: never): unknown;
  form?: FormDefinition<Untyped>;
  initialValues?: object | ((props: never) => object);
}
