import { kinds } from './kinds.js';
import { properties } from './scenarios/properties.js';
import { compareWithNative } from './suite/compare.js';

compareWithNative(kinds, properties);
