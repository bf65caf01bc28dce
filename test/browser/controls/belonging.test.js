import { kinds } from './kinds.js';
import { belonging } from './scenarios/belonging.js';
import { compareWithNative } from './suite/compare.js';

compareWithNative(kinds, belonging);
