import 'tagwright/components/otp';
import { describeControl } from 'tagwright/testing';
import { suiteOptions } from '../controls/suite/options.js';

// A code of one digit, so that the suite's one edit makes it valid.
describeControl(
  {
    name: '<x-otp>',
    traits: ['same-role', 'typed', 'submits-on-enter', 'cloneable'],
    native: (attributes, isPreset) =>
      `<input maxlength="1" ${attributes} ${isPreset ? 'value="3"' : ''}>`,
    custom: (attributes, isPreset) =>
      `<x-otp length="1" ${attributes} ${isPreset ? 'value="3"' : ''}></x-otp>`,
    write: (control) => void (control.value = '0'),
    edit: (_, user) => user.press('End', 'Backspace', '7'),
  },
  suiteOptions,
);
