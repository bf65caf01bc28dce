import { kinds } from './kinds.js';
import { describeLifetime } from './suite/lifetime.js';

describeLifetime(kinds);
