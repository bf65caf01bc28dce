// Fits the tags to htmx and Turbo. platform/page-libraries.ts loads it on a page that has either.
import type { BoundForm } from '../form/bound-form.js';
import { startHtmx2 } from './htmx-2.js';
import { startHtmx4 } from './htmx-4.js';
import { offerToHtmx, startTriggers } from './htmx-triggers.js';
import { offerToTurbo, startTurbo } from './turbo.js';

export function start(): void {
  startTriggers();
  startHtmx2();
  startHtmx4();
  startTurbo();
}

/** Call as a `submit` event of an `<x-form>` is captured, before a library hears of it. */
export function offerSubmit(bound: BoundForm, event: SubmitEvent): void {
  offerToHtmx(bound, event);
  offerToTurbo(bound, event);
}

export { markSubmitter } from './turbo.js';
