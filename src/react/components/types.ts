import type { ForwardRefExoticComponent, ReactNode } from 'react';
import type { Untyped } from '../../form/rules/validator.js';
import type { Attributes } from './props.js';
import type { Scope } from './scope.js';

/** The generated declarations give each component its own types. In here, props are only data. */
export type Props = Record<string, Untyped>;

export type Component = ForwardRefExoticComponent<Props>;

/** What the manifest says of a tag. */
export interface Tag {
  readonly name: string;
  /** The component's name. */
  readonly displayName: string;
  /** Each writable property, with its attribute if it has one. */
  readonly properties: Readonly<Record<string, string | null>>;
  /** Its own events, whose names start with `x-`. */
  readonly events: readonly string[];
}

/** What a tag holds from the server until it is hydrated, so that it works without scripts. */
export interface StandIn {
  /** Shown ahead of the children. */
  readonly before?: ReactNode;
  readonly after?: ReactNode;
  /** In place of the children, if some of them are in `before` for now. */
  readonly children?: ReactNode;
  /** For the tag itself. */
  readonly attributes?: Attributes;
  /** Props for a native control among the children, which then needs no other to stand in for it. */
  readonly forWrapped?: Props;
}

/** What a tag needs in React beyond its properties and events. It says so in its `react.ts`. */
export interface Adapter {
  /** What the stand-ins inside it are to know. */
  scope?(props: Props, outer: Scope): Scope;
  /** `id` is unique on the page. */
  standIn?(props: Props, scope: Scope, id: string): StandIn;
  /** Builds the exported component on the plain one. */
  wrap?(Plain: Component): Component;
}
