import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { chooseInitialValue } from '../../dist/lib/src/form-associated/binding/initial-value.js';

const defined = { value: 'Ada', initial: 'Ada' };
const renamed = (hadMarkupDefault, isSameField) => ({
  previous: { hadMarkupDefault, isSameField },
});

// prettier-ignore
const table = [
  // What meets, whose value the field starts with, and what a reset returns to.
  ['blank controls and no model', {}, 'controls', 'start'],
  ['a value in the markup', { shown: 'Bo' }, 'controls', 'start'],
  ['a value in the model', defined, 'model', 'initial'],
  ['a value in both', { ...defined, shown: 'Bo' }, 'controls', 'start'],
  ['a zero in the markup', { ...defined, shown: 0 }, 'controls', 'start'],
  ['an unticked box and a true model', { shown: false, value: true, initial: true }, 'model', 'initial'],
  ['a select at its first option', { ...defined, shown: 'Al', isUnchosen: true }, 'model', 'initial'],
  ['the same with no model', { shown: 'Al', isUnchosen: true }, 'controls', 'start'],
  ['a model that was set before its controls came', { value: 'Bo' }, 'model', { value: '' }],
  ['the same with a blank initial value', { value: 1, initial: null }, 'model', { value: null }],
  ['a model that was emptied', { value: '', initial: 'Ada' }, 'controls', 'initial'],
  ["a model's row", { ...defined, shown: 'Bo', showsRow: true }, 'model', 'initial'],
  ['a row that was emptied', { value: '', shown: 'Bo', showsRow: true }, 'model', 'initial'],
  ['a new row with no value', { shown: 'Bo', showsRow: true }, 'controls', 'start'],
  ['an edit of a default', { ...defined, shown: 'Cy', earlierDefault: { value: 'Bo' } }, 'controls', { value: 'Bo' }],
  ['an edit of a blank', { ...defined, shown: 'Cy', earlierDefault: { value: '' } }, 'controls', 'initial'],
  ['a default that was deleted', { ...defined, earlierDefault: { value: 'Bo' } }, 'controls', 'initial'],
  ['a default that no model knew', { shown: 'Cy', earlierDefault: { value: undefined } }, 'controls', 'start'],
  ['a new name', { shown: 'Bo', ...renamed(true, false) }, 'controls', 'start'],
  ['the name of a defined field', { ...defined, ...renamed(true, false) }, 'controls', 'initial'],
  ['a second control of the name', { ...defined, shown: 'Ada', ...renamed(true, true) }, 'controls', 'start'],
  ["the same with the model's default", { ...defined, shown: 'Ada', ...renamed(false, true) }, 'controls', 'initial'],
];

describe('the initial value of a field', () => {
  for (const [name, meeting, source, resetsTo] of table) {
    it(`comes from the ${source} for ${name}`, () => {
      assert.deepEqual(chooseInitialValue({ shown: '', ...meeting }), { source, resetsTo });
    });
  }
});
