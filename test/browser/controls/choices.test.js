import { describeControl } from 'tagwright/testing';
import {
  checkbox,
  checkboxGroup,
  multipleSelect,
  radioGroup,
  select,
  starRating,
} from './kinds.js';
import { suiteOptions } from './suite/options.js';

for (const kind of [checkbox, checkboxGroup, radioGroup, select, multipleSelect, starRating])
  describeControl(kind, suiteOptions);
