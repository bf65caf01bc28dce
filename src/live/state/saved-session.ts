import { createHash, randomBytes } from 'node:crypto';
import type { Reply } from '../protocol.js';
import type { Entry } from '../stores/store.js';
import { Mismatch, type StoredValues } from './persistent.js';

/** What a session is for. A token is good for nothing else. */
export interface Claim {
  user: string | null;
  path: string;
}

/** A session in the store. */
export interface SavedSession extends Claim {
  format: 1;
  /** The session in memory that wrote this. */
  stream: string;
  ack: number;
  /** The last reply that had something to say, which the client may not have got. */
  reply?: Reply | undefined;
  values: StoredValues;
}

export const randomName = (bytes: number): string => randomBytes(bytes).toString('base64url');

/** Names a session in the store, in logs and in traces. It does not give its token away. */
export const idOf = (token: string): string =>
  createHash('sha256').update(token).digest('hex').slice(0, 32);

export const keyOf = (id: string): string => `session:${id}`;

export function readSaved({ text }: Entry): SavedSession {
  let saved;
  try {
    saved = JSON.parse(text);
  } catch (cause) {
    throw new Mismatch('The stored session cannot be read.', { cause });
  }
  if (saved?.format === 1) return saved;
  throw new Mismatch(
    `The session was stored in format ${saved?.format}, and this release knows 1.`,
  );
}
