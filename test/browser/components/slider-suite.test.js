import 'tagwright/components/button';
import 'tagwright/components/form';
import 'tagwright/components/slider';
import { describeControls } from '../controls/suite/index.js';
import { press } from './support.js';

const slider = {
  name: 'slider',
  traits: ['field', 'editable', 'host', 'single', 'role', 'submits', 'cloned', 'cancels'],
  differences: {
    'do not show on tabbing through': 'It is never empty, so required never fails.',
    'do not show for checkValidity()': 'It is never empty, so required never fails.',
    'show on submit': 'It is never empty, so required never fails.',
  },
  native: (attributes, isPreset) =>
    `<input type="range" ${attributes} ${isPreset ? 'value="30"' : ''}>`,
  ours: (attributes, isPreset) =>
    `<x-slider ${attributes} ${isPreset ? 'value="30"' : ''}></x-slider>`,
  read: (control) => control.value,
  write: (control) => void (control.value = 72),
  edit: () => press('ArrowRight'),
};

describeControls([slider]);
