import { endBatch, startBatch } from './scheduler.js';

let pauses = 0;

/** Holds all effects back until `resume()`: a batch that can last across an `await`. */
export function pause(): void {
  pauses++;
  startBatch();
}

/** Ends one `pause()`. After the last, each effect that is due runs once. */
export function resume(): void {
  if (!pauses) return;
  pauses--;
  endBatch();
}
