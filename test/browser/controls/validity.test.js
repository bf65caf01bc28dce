import { kinds } from './kinds.js';
import { validity } from './scenarios/validity.js';
import { compareWithNative } from './suite/compare.js';

compareWithNative(kinds, validity);
