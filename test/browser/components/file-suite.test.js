import 'tagwright/components/file';
import { describeControl } from 'tagwright/testing';
import { suiteOptions } from '../controls/suite/options.js';

const file = {
  name: '<x-file>',
  traits: ['same-role'],
  differences: {
    'gets no real click while disabled': "Chromium's own input takes focus from such a click.",
    'is named by labels and ARIA':
      "Without a label, Chromium's own input is named after its button.",
    'follows labels that are added': 'The same.',
  },
  native: (attributes) => `<input type="file" ${attributes}>`,
  custom: (attributes) => `<x-file ${attributes}></x-file>`,
  read: ({ type, value, files }) => [type, value, [...files].map(({ name }) => name)],
  write(control) {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Paid'], 'receipt.txt'));
    control.files = transfer.files;
  },
};

describeControl(file, suiteOptions);
