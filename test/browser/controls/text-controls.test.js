import { describeControl } from 'tagwright/testing';
import { localNumber, number, text, textarea } from './kinds.js';
import { suiteOptions } from './suite/options.js';

for (const kind of [text, number, localNumber, textarea]) describeControl(kind, suiteOptions);
