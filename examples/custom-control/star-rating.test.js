import * as commands from '@web/test-runner-commands';
import { describeControl, webTestRunnerDriver } from 'tagwright/testing';
import './star-rating.js';

describeControl(
  {
    name: '<star-rating>',
    custom: (attributes, isPreset) =>
      `<star-rating ${attributes} ${isPreset ? 'value="5"' : ''}></star-rating>`,
    native: (attributes, isPreset) =>
      `<select ${attributes}><option><option>2<option>4<option ${isPreset ? 'selected' : ''}>5</select>`,
    write: (control) => (control.value = '4'),
    edit: (control, user) => user.press('2'),
  },
  { driver: await webTestRunnerDriver(commands) },
);
