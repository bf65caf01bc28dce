// What the server and the client agree on. docs/live-protocol.md describes it.

/** All that a frame can hold. */
export type Value = number | string | Value[];

/** A name that starts with a dot is a property, whose value is JSON. */
export type LiveAttribute = [name: string, value: string, namespace?: string];

/** The namespace is empty for HTML. */
export type LiveElement = [
  tag: string,
  namespace: string,
  attributes: LiveAttribute[],
  children: LiveNode[],
];

export type LiveNode = string | LiveElement;

export const VERSION = 1;

export const WELCOME = 0;
export const PING = 1;
export const SNAPSHOT = 2;
export const PATCH = 3;

export type Welcome = [
  kind: typeof WELCOME,
  token: string,
  stream: string,
  heartbeat: number,
  maxMessageBytes: number,
];

/** `ack` is the last event that is done and stored, and `cause` the one that led to this, or 0. */
type Update<Kind> = [kind: Kind, number: number, ack: number, cause: number, notes: string];

export type Snapshot = [...Update<typeof SNAPSHOT>, nodes: LiveNode[]];

export type Patch = [
  ...Update<typeof PATCH>,
  operations: number[],
  values: (string | LiveAttribute)[],
  insertions: LiveNode[],
];

export type Frame = Welcome | [kind: typeof PING] | Snapshot | Patch;

/** The answer to one event. */
export interface Reply {
  event: number;
  errors?: Record<string, string | readonly string[] | undefined>;
  /** Why the event was not carried out whole. */
  failure?: 'error' | 'unknown' | 'refused';
  reset?: true;
  value?: string;
  redirect?: string;
}

export interface Notes {
  title?: string;
  reply?: Reply;
}

/** What the browser says of an event. */
export interface EventData {
  value?: unknown;
  checked?: boolean;
  name?: string;
  key?: string;
  detail?: unknown;
  /** Those of `altKey`, `ctrlKey`, `metaKey` and `shiftKey` that are held. */
  held?: string[];
  entries?: [name: string, value: string][];
}

/** `received` is the number of the last update that was applied, or -1 if one did not fit. */
export type Hello = ['hello', version: number, token: string, stream: string, received: number];
export type EventMessage = ['event', received: number, number: number, handler: string, EventData];
export type Message = Hello | EventMessage | ['seen', received: number];

/** A client sends no more events than this ahead of their acknowledgement. */
export const WINDOW = 32;

/** The close code that asks for the page to be loaded again. After any other, the client retries. */
export const RELOAD = 4001;

/** Lists an element's handlers, as `type:id`. */
export const HANDLERS = 'data-live-on';

/** In the first HTML, on and within custom elements: tells the server's attributes from theirs. */
export const OWN = 'data-live';

/** In the first HTML, on a custom element: the properties that no attribute shows, as JSON. */
export const PROPERTIES = 'data-live-properties';

/** A page's socket is at its own address, with this at the end of the query. */
export const SOCKET_QUERY = '_live';
export const SOCKET_SUFFIX = /[?&]_live$/;
