import type { Flag } from './command.js';
import { Misuse, codeOf } from './errors.js';

export const hostFlag = {
  value: 'HOST',
  alone: '0.0.0.0',
  help: 'The address to listen on: loopback by default, and all if none follows',
} satisfies Flag;

/** `source` is the flag or the variable that the text came from. */
export function parsePort(text: string, source: string): number {
  if (/^\d+$/.test(text.trim()) && Number(text) <= 65535) return Number(text);
  throw new Misuse(`${source} must be a number from 0 to 65535, not "${text}".`);
}

/** Puts the usual reasons why a server cannot listen into words. */
export function explainListening(error: unknown, host: unknown, port: unknown): unknown {
  // Vite replaces the system's error with one that has no code.
  const isTaken = error instanceof Error && /^Port \d+ is already in use/.test(error.message);
  const explained = (message: string): Error => new Error(message, { cause: error });
  switch (isTaken ? 'EADDRINUSE' : codeOf(error)) {
    case 'EADDRINUSE':
      return explained(`Port ${port} is in use. Stop what is using it, or choose another --port.`);
    case 'EACCES':
      return explained(`You may not listen on port ${port}. Choose another --port.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return explained(`"${host}" is not an address of this machine. Choose another --host.`);
    default:
      return error;
  }
}
