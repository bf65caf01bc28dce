import { kinds } from './kinds.js';
import { events } from './scenarios/events.js';
import { compareWithNative } from './suite/compare.js';

compareWithNative(kinds, events);
