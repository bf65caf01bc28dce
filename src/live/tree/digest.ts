import { createHash } from 'node:crypto';

/** A short name for a text, of 60 bits. */
export const digest = (text: string): string =>
  createHash('sha256').update(text).digest('base64url').slice(0, 10);
