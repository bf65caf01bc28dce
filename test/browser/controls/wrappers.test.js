import { describeControl } from 'tagwright/testing';
import { slotted, text, textarea } from './kinds.js';
import { suiteOptions } from './suite/options.js';

describeControl(slotted(text, 'x-input'), suiteOptions);
describeControl(slotted(text, 'x-field'), suiteOptions);
describeControl(slotted(textarea, 'x-textarea'), suiteOptions);
