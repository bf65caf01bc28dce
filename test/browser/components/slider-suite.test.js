import 'tagwright/components/button';
import 'tagwright/components/form';
import 'tagwright/components/slider';
import { belonging } from '../controls/scenarios/belonging.js';
import { events } from '../controls/scenarios/events.js';
import { validity } from '../controls/scenarios/validity.js';
import { compareWithNative } from '../controls/suite/compare.js';
import { describeControls } from '../controls/suite/index.js';
import { press } from './support.js';

const slider = {
  name: 'slider',
  traits: ['field', 'host', 'single', 'role', 'submits', 'cloned', 'cancels'],
  native: (attributes, isPreset) =>
    `<input type="range" ${attributes} ${isPreset ? 'value="30"' : ''}>`,
  ours: (attributes, isPreset) =>
    `<x-slider ${attributes} ${isPreset ? 'value="30"' : ''}></x-slider>`,
  read: (control) => control.value,
  write: (control) => void (control.value = 72),
  edit: () => press('ArrowRight'),
};

describeControls([slider]);

// With `editable`, the whole suite would expect `required` to fail, and a slider is never empty.
compareWithNative(
  [{ ...slider, traits: [...slider.traits, 'editable'] }],
  [belonging, events, validity].flat().filter(({ needs }) => needs.includes('editable')),
);
