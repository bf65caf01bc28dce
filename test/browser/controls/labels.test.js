import { kinds } from './kinds.js';
import { labels } from './scenarios/labels.js';
import { compareWithNative } from './suite/compare.js';

compareWithNative(kinds, labels);
