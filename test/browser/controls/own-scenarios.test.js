import { describeScenarios } from '../../../src/testing/describe-control.ts';
import * as kinds from './kinds.js';
import { events } from './scenarios/events.js';
import { options } from './scenarios/options.js';
import { properties } from './scenarios/properties.js';
import { submitting } from './scenarios/submitting.js';
import { ticking } from './scenarios/ticking.js';
import { validity } from './scenarios/validity.js';
import { suiteOptions } from './suite/options.js';

const scenarios = [events, options, properties, submitting, ticking, validity].flat();

// These scenarios are about one tag each, which they ask for by a trait that is not public.
for (const [kind, ...ownTraits] of [
  [kinds.text, 'input'],
  [kinds.number, 'number', 'retyped'],
  [kinds.localNumber, 'number'],
  [kinds.textarea, 'textarea'],
  [kinds.radioGroup, 'radio'],
  [kinds.select, 'select'],
  [kinds.multipleSelect, 'multiple'],
  [kinds.button],
])
  describeScenarios({ ...kind, traits: [...kind.traits, ...ownTraits] }, scenarios, suiteOptions);
