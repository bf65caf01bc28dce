/** What lists, steps, summaries and drafts say, in English. Apart from `en`, so that only they carry it. */
export const groupMessages = {
  errorSummary: { one: 'There is {count} problem', other: 'There are {count} problems' },
  addRow: 'Add',
  row: 'Item {index}',
  removeRow: 'Remove {row}',
  moveRowUp: 'Move {row} up',
  moveRowDown: 'Move {row} down',
  rowAdded: '{row} added.',
  rowRemoved: '{row} removed.',
  rowMoved: 'Moved to position {index} of {total}.',
  back: 'Back',
  next: 'Next',
  stepOf: 'Step {index} of {total}',
  maybeUnsaved: 'What you sent last time may not have been saved.',
  restore: 'Restore',
  discard: 'Discard',
  restored: 'Your entries were restored.',
};
