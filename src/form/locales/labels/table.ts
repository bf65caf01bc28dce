export const table = {
  yes: 'Yes',
  no: 'No',
  noRows: 'Nothing to show',
  noMatchingRows: 'No rows match',
  rowCount: { one: '{count} row', other: '{count} rows' },
  selectedRowCount: { one: '{count} row selected', other: '{count} rows selected' },
  selectRow: 'Select {name}',
  selectAllRows: 'Select all rows',
  sortedAscending: 'Sorted by {name}, ascending',
  sortedDescending: 'Sorted by {name}, descending',
  notSorted: 'Not sorted',
};
