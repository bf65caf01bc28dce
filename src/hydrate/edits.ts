import type { Region } from './regions.js';

export function keepingEdits(_region: Region, hydrate: () => void): void {
  hydrate();
}
