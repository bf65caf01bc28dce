import 'tagwright/components/rating';
import { describeControl } from 'tagwright/testing';
import { suiteOptions } from '../controls/suite/options.js';

const isOurs = (control) => control.localName === 'x-rating';
const radiosAround = (control) => [...control.parentNode.querySelectorAll('[type=radio]')];
const chosenAround = (control) => radiosAround(control).find(({ checked }) => checked);

describeControl(
  {
    name: '<x-rating>',
    traits: ['group', 'submits-on-enter', 'cancelable-keys'],
    native: (attributes, isPreset) =>
      [1, 2, 3, 4, 5]
        .map(
          (star) =>
            `<input type="radio" value="${star}" ${attributes} ${isPreset && star === 3 ? 'checked' : ''}>`,
        )
        .join(''),
    custom: (attributes, isPreset) =>
      `<x-rating ${attributes} ${isPreset ? 'value="3"' : ''}></x-rating>`,
    read: (control) => (isOurs(control) ? control.value : (chosenAround(control)?.value ?? '')),
    write(control) {
      if (isOurs(control)) control.value = 2;
      else radiosAround(control)[1].checked = true;
    },
    focusTarget: chosenAround,
    edit: (_, user) => user.press('ArrowDown'),
  },
  suiteOptions,
);
