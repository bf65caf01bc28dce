import type { PropertyValues } from '../../src/index.js';
import { emit } from './dom.js';

/** For `updated()`: fires `x-open` or `x-close` if `open` has changed since the last update. */
export function emitOpening(host: EventTarget & { open: boolean }, changed: PropertyValues): void {
  if (changed.get('open') === !host.open) emit(host, host.open ? 'x-open' : 'x-close');
}
