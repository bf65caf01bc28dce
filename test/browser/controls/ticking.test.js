import { kinds } from './kinds.js';
import { ticking } from './scenarios/ticking.js';
import { compareWithNative } from './suite/compare.js';

compareWithNative(kinds, ticking);
