import { describeControl } from 'tagwright/testing';
import { button } from './kinds.js';
import { suiteOptions } from './suite/options.js';

describeControl(button, suiteOptions);
