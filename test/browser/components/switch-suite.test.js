import 'tagwright/components/switch';
import { describeControl } from 'tagwright/testing';
import { checkbox } from '../controls/kinds.js';
import { suiteOptions } from '../controls/suite/options.js';

describeControl(
  {
    ...checkbox,
    name: '<x-switch>',
    native: (attributes, isPreset) => checkbox.native(`role="switch" ${attributes}`, isPreset),
    custom: (attributes, isPreset) =>
      `<x-switch ${attributes} ${isPreset ? 'checked' : ''}></x-switch>`,
  },
  suiteOptions,
);
