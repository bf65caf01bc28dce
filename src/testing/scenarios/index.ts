import type { Scenario } from '../scenario.js';
import { belonging } from './belonging.js';
import { errorDisplay } from './error-display.js';
import { events } from './events.js';
import { focus } from './focus.js';
import { labels } from './labels.js';
import { lifetime } from './lifetime.js';
import { properties } from './properties.js';
import { submitting } from './submitting.js';
import { ticking } from './ticking.js';
import { validity } from './validity.js';

export const scenarios: Scenario[] = [
  ...belonging,
  ...events,
  ...focus,
  ...labels,
  ...properties,
  ...submitting,
  ...ticking,
  ...validity,
  ...errorDisplay,
  ...lifetime,
];
