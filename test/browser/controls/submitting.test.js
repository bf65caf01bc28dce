import { kinds } from './kinds.js';
import { submitting } from './scenarios/submitting.js';
import { compareWithNative } from './suite/compare.js';

compareWithNative(kinds, submitting);
