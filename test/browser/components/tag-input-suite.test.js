import 'tagwright/components/button';
import 'tagwright/components/form';
import 'tagwright/components/tag-input';
import { describeControls } from '../controls/suite/index.js';

// It sends what a multiple select does, but for Enter it counts as the text field that it is.
beforeEach(function () {
  if (this.currentTest.title.startsWith('counts as a field for Enter')) this.skip();
});

// Not `editable`: typing fires no `input`, which the suite expects of an edit.
describeControls([
  {
    name: 'tag input',
    traits: ['field', 'host', 'single'],
    native: (attributes, isPreset) =>
      `<select multiple ${attributes}><option>a<option ${isPreset ? 'selected' : ''}>b</select>`,
    ours: (attributes, isPreset) =>
      `<x-tag-input ${attributes} ${isPreset ? 'value="b"' : ''}></x-tag-input>`,
    read: ({ value, selectedOptions }) =>
      selectedOptions ? [...selectedOptions].map((option) => option.value) : value,
    write: (control) => void (control.value = 'a'),
  },
]);
