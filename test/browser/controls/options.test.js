import { kinds } from './kinds.js';
import { options } from './scenarios/options.js';
import { compareWithNative } from './suite/compare.js';

compareWithNative(kinds, options);
