import type { TemplateResult, nothing } from 'lit-html';
import type { DirectiveResult } from 'lit-html/directive.js';
import type { ReadonlySignal } from '../signals/signal.js';

/** `DirectiveResult` alone is an empty type, which a string or a function would fit too. */
type Directive = object & DirectiveResult & { call?: never; peek?: never; length?: never };

/** A value, a signal of one, or a lit-html directive. */
export type Bound<Value> = Value | ReadonlySignal<Value> | Directive | typeof nothing;

type Primitive = string | number | bigint | boolean | null | undefined;

/** What an element may hold. `null`, `undefined` and booleans show nothing. */
export type Child =
  | Primitive
  | TemplateResult
  | Node
  | Directive
  | typeof nothing
  | ReadonlySignal<Child>
  | Iterable<Child>;

/** The names of an element's properties that hold text, a number or a boolean. */
type PrimitiveKey<Host> = {
  [Key in keyof Host & string]: Host[Key] extends Primitive ? Key : never;
}[keyof Host & string];

type AttributeValue<Value> = [NonNullable<Value>] extends [boolean]
  ? boolean
  : string extends Value
    ? string | number | false
    : [NonNullable<Value>] extends [number]
      ? number | `${number}`
      : Value;

/** Attributes that no property of their name stands for, or that take more than theirs does. */
type OtherAttribute =
  | 'class'
  | 'exportparts'
  | 'for'
  | 'form'
  | 'is'
  | 'itemprop'
  | 'itemscope'
  | 'itemtype'
  | 'list'
  | 'part'
  | 'popover'
  | 'popovertarget'
  | 'commandfor'
  | 'download'
  | 'rel'
  | 'sandbox'
  | 'sizes'
  | 'style'
  | 'translate'
  | 'value';

type NoAttribute =
  'classname' | 'htmlfor' | `${'inner' | 'outer'}${string}` | 'textcontent' | 'srcdoc';

type HtmlAttributes<Host> = {
  [Key in PrimitiveKey<Host> as Exclude<Lowercase<Key>, OtherAttribute | NoAttribute>]?: Bound<
    AttributeValue<Host[Key]> | null | undefined
  >;
} & { [Name in OtherAttribute | `${string}-${string}`]?: unknown };

type Listener<Host, Heard> =
  | ((event: Heard & { currentTarget: Host }) => unknown)
  | ({ handleEvent(event: Heard): unknown } & AddEventListenerOptions);

/** The event that `Host` fires under `Name`. */
export type EventOf<Name> = Name extends keyof HTMLElementEventMap
  ? HTMLElementEventMap[Name]
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its detail is the caller's to know
    CustomEvent<any>;

export type Handler<Host, Name> = Listener<Host, EventOf<Name>>;

type Maybe<Value> = Value | ReadonlySignal<Value | null | undefined> | null | undefined;

type Listeners<Host> = {
  [Name in keyof HTMLElementEventMap as `on${Name}`]?: Maybe<Handler<Host, Name>>;
} & { [name: `@${string}`]: Maybe<Handler<Host, string>> };

type Properties<Host> = { [Key in keyof Host & string as `.${Key}`]?: Bound<Host[Key]> };

/** The types of the DOM do not list the attributes of SVG, or those of an unknown element. */
type Attributes<Host> = Host extends SVGElement
  ? { [name: string]: unknown }
  : Host extends HTMLElement
    ? HtmlAttributes<Host>
    : { [name: string]: unknown };

/** The first argument of a tag function: attributes, `onevent`, `@event`, `.property`, `?flag`. */
export type Props<Host> = Attributes<Host> &
  Listeners<Host> &
  Properties<Host> & { [name: `?${string}`]: unknown; ref?: DirectiveResult };

/** Makes the template of one element. */
export interface TagFunction<Host> {
  (props: Props<Host>, ...children: Child[]): TemplateResult;
  (...children: Child[]): TemplateResult;
}
