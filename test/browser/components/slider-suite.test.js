import 'tagwright/components/slider';
import { describeControl } from 'tagwright/testing';
import { suiteOptions } from '../controls/suite/options.js';

const slider = {
  name: 'slider',
  traits: ['same-role', 'submits-on-enter', 'cloneable', 'cancelable-keys'],
  differences: {
    'errors do not show on tabbing through': 'It is never empty, so required never fails.',
    'errors do not show for checkValidity()': 'It is never empty, so required never fails.',
    'errors show on submit': 'It is never empty, so required never fails.',
  },
  native: (attributes, isPreset) =>
    `<input type="range" ${attributes} ${isPreset ? 'value="30"' : ''}>`,
  custom: (attributes, isPreset) =>
    `<x-slider ${attributes} ${isPreset ? 'value="30"' : ''}></x-slider>`,
  write: (control) => void (control.value = 72),
  edit: (_, user) => user.press('ArrowRight'),
};

describeControl(slider, suiteOptions);
