import { belonging } from '../scenarios/belonging.js';
import { events } from '../scenarios/events.js';
import { labels } from '../scenarios/labels.js';
import { options } from '../scenarios/options.js';
import { properties } from '../scenarios/properties.js';
import { submitting } from '../scenarios/submitting.js';
import { ticking } from '../scenarios/ticking.js';
import { validity } from '../scenarios/validity.js';
import { compareWithNative } from './compare.js';
import { describeErrorDisplay } from './error-display.js';
import { describeLifetime } from './lifetime.js';

/** Declares the whole control suite for these kinds. */
export function describeControls(kinds) {
  compareWithNative(
    kinds,
    [belonging, events, labels, options, properties, submitting, ticking, validity].flat(),
  );
  describeErrorDisplay(kinds);
  describeLifetime(kinds);
}
