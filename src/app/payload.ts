import type { Failure } from '../router/interruptions.js';
import { decode, encode } from '../signals/storage/codec.js';
import type { FieldErrors } from './refuse.js';

/** What the server tells the browser about a page: within its HTML, or on request. */
export interface Payload {
  /** What each loader gave, by the name of its file. */
  data: Record<string, unknown>;
  /** Show an error page instead. */
  failure?: Failure;
  redirect?: string;
  /** What the action gave. */
  result?: unknown;
  /** The action was refused. `<x-form fetch>` reads this member too. */
  errors?: FieldErrors;
  /** What was sent, for a refused form that is rendered again. */
  values?: object;
}

export const PAYLOAD_ID = 'tagwright-data';
export const PAYLOAD_TYPE = 'application/vnd.tagwright+json';

/** The address of a page's payload. The query is left as it was spelt. */
export function payloadAddress({ origin, pathname, search }: URL): string {
  return `${origin}${pathname}${search ? `${search}&` : '?'}_data`;
}

/** The page whose payload `address` asks for, if it does. */
export function pageOfPayload(address: string): string | undefined {
  return /^([^?]*(?=\?)|[^?]*\?.*(?=&))._data$/.exec(address)?.[1];
}

/** JSON without a "<", so that nothing in it can end a `<script>` or open a comment. */
export function toScriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

export const writePayload = (payload: Payload): string => toScriptJson(encode(payload));

export const readPayload = (text: string): Payload => decode(JSON.parse(text)) as Payload;
