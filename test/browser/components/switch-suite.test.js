import 'tagwright/components/switch';
import { checkbox } from '../controls/kinds.js';
import { describeControls } from '../controls/suite/index.js';

describeControls([
  {
    ...checkbox,
    name: 'switch',
    native: (attributes, isPreset) => checkbox.native(`role="switch" ${attributes}`, isPreset),
    ours: (attributes, isPreset) =>
      `<x-switch ${attributes} ${isPreset ? 'checked' : ''}></x-switch>`,
  },
]);
