import 'tagwright/components/slider';
import { describeControl } from 'tagwright/testing';
import { suiteOptions } from '../controls/suite/options.js';
import { isFirefox } from '../support/browser.js';

const noEnter = "Firefox's own slider ignores Enter. This one submits, as in the other browsers.";
const fromFirefox = {
  'presses the default button once on Enter': noEnter,
  'submits on Enter': noEnter,
  'does not submit on a': noEnter,
  'lets a listener put the value back': "Only Firefox's own then leaves out the change event.",
};

const slider = {
  name: '<x-slider>',
  traits: ['same-role', 'submits-on-enter', 'cloneable', 'cancelable-keys'],
  differences: {
    'errors do not show on tabbing through': 'It is never empty, so required never fails.',
    'errors do not show for checkValidity()': 'It is never empty, so required never fails.',
    'errors show on submit': 'It is never empty, so required never fails.',
    ...(isFirefox && fromFirefox),
  },
  native: (attributes, isPreset) =>
    `<input type="range" ${attributes} ${isPreset ? 'value="30"' : ''}>`,
  custom: (attributes, isPreset) =>
    `<x-slider ${attributes} ${isPreset ? 'value="30"' : ''}></x-slider>`,
  write: (control) => void (control.value = 72),
  edit: (_, user) => user.press('ArrowRight'),
};

describeControl(slider, suiteOptions);
