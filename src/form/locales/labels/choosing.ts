export const choosing = {
  showOptions: 'Show options',
  optionCount: { one: '{count} option', other: '{count} options' },
  noOptions: 'No matches',
  optionsFailed: 'The options could not be loaded.',
  notAnOption: 'Choose an option from the list.',
  chosenItems: 'Selected: {names}.',
  alreadyAdded: '{name} has already been added.',
  itemsAdded: { one: '{count} item added.', other: '{count} items added.' },
  duplicatesSkipped: { one: '{count} duplicate skipped.', other: '{count} duplicates skipped.' },
  itemProblem: '{name}: {problem}',
};
