import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { readTags } from '../../scripts/editors/tags.mjs';
import { launchBrowser, tagsLoaded } from './support/pages.js';
import { htmlPage, moduleScript, newPage, serveSite } from './support/site.js';

const controls = readTags().filter(({ members }) =>
  members.some(({ name }) => name === 'typedValue'),
);

const options = '<x-option>a</x-option><x-option>b</x-option>';
const content = {
  'x-checkbox-group': '<x-checkbox value="a">A</x-checkbox>',
  'x-combobox': options,
  'x-radio-group': '<x-radio value="a">A</x-radio>',
  'x-select': options,
};
/** Every control gets each of these, whether or not it means anything there. */
const modes = ['', 'multiple', 'range', 'type="number"', 'type="date"', 'placeholder="Choose"'];

/** Runs in the page. Names each type that the controls give, fresh and after every kind of write. */
function typesGiven(elements) {
  const file = new File([''], 'a.txt');
  const writes = [
    'a',
    '',
    '3',
    '2027-03-01',
    3,
    true,
    ['a', 'b'],
    [1, 2],
    file,
    [file],
    null,
    undefined,
  ];
  const nameOf = (value) =>
    value === null ? 'null' : value instanceof File ? 'File' : typeof value;
  const found = new Set();
  for (const element of elements) {
    const note = ({ typedValue: value } = element) =>
      Array.isArray(value)
        ? value.forEach((item) => found.add(`${nameOf(item)}[]`))
        : found.add(nameOf(value));
    note();
    for (const value of writes) {
      try {
        element.typedValue = value;
      } catch (error) {
        // A control may refuse a kind of value. What it holds afterwards still counts.
        if (!(error instanceof TypeError)) throw error;
      }
      note();
    }
  }
  return [...found];
}

describe("the manifest's typed value", () => {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());

  it('is stated for every control', () => {
    assert.ok(controls.length > 0);
    assert.deepEqual(
      controls.filter(({ typedValue }) => !typedValue).map(({ tagName }) => tagName),
      [],
    );
  });

  it('lists exactly the types that each control gives', async (test) => {
    // <x-field> gives the value of whatever it wraps.
    const known = controls.filter(({ tagName }) => tagName !== 'x-field');
    const body = known.flatMap(({ tagName }) =>
      modes.map((mode) => `<${tagName} ${mode}>${content[tagName] ?? ''}</${tagName}>`),
    );
    const { page } = await newPage(test, browser);
    const markup = htmlPage(moduleScript('/dist/tags.js'), body.join(''));
    await page.goto(await serveSite(test, { '/': markup }));
    await tagsLoaded(page);

    const [given, stated] = [{}, {}];
    for (const { tagName, typedValue } of known) {
      given[tagName] = (await page.locator(`body > ${tagName}`).evaluateAll(typesGiven)).sort();
      stated[tagName] = typedValue.text.split(' | ').sort();
    }
    assert.deepEqual(given, stated);
  });
});
