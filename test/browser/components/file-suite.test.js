import 'tagwright/components/button';
import 'tagwright/components/file';
import 'tagwright/components/form';
import { describeControls } from '../controls/suite/index.js';
import { skipping } from './date-file-support.js';

const file = {
  name: '<x-file>',
  traits: ['field', 'host', 'single', 'role'],
  native: (attributes) => `<input type="file" ${attributes}>`,
  ours: (attributes) => `<x-file ${attributes}></x-file>`,
  read: ({ type, value, files }) => [type, value, [...files].map(({ name }) => name)],
  write(control) {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Paid'], 'receipt.txt'));
    control.files = transfer.files;
  },
};

describe('<x-file> as a control', () => {
  // Chromium's own input takes focus from a click while disabled, and without a label is named
  // "Choose File".
  skipping(
    'gets no real click while disabled',
    'is named by labels and ARIA',
    'follows labels that are added',
  );
  describeControls([file]);
});
