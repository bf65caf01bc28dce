import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { trustedHTML } from 'tagwright';
import { defineAll } from 'tagwright/elements';
import { renderToString } from 'tagwright/server';
import { axeViolations, launchBrowser, listen, tagsLoaded } from '../e2e/support/pages.js';

defineAll();

const file = { name: 'photo.txt', mimeType: 'text/plain', buffer: Buffer.from('hello') };
const fill = (text) => async (found) => {
  await found.fill(text);
  await found.blur();
};
const choose = (name) => async (found, page) => {
  await found.click();
  await page.getByRole('option', { name, exact: true }).click();
  await page.keyboard.press('Escape');
};
const clickInside = (role, name) => (found) => found.getByRole(role, { name }).click();
const check = (found) => found.check();
const options = (label) =>
  `<x-option>No ${label}</x-option><x-optgroup label="${label} list"><x-option>Two</x-option></x-optgroup>`;

/**
 * Each is [label, tag and attributes, children, role, what a test does, the value that results].
 * Where it can, a label recurs in the names of the control's own buttons, chips and options.
 */
// prettier-ignore
const controls = [
  ['Surname', 'x-input', '', 'textbox', fill('Ada'), 'Ada'],
  ['Nickname', 'x-input', '<input>', 'textbox', fill('Ada'), 'Ada'],
  ['Remarks', 'x-textarea', '', 'textbox', fill('Hello'), 'Hello'],
  ['Amount', 'x-number', '', 'spinbutton', fill('1,234.5'), 1234.5],
  ['Date', 'x-date value="2027-03-01"', '', 'combobox', fill('3/5/2027'), '2027-03-05'],
  ['Day', 'x-calendar value="2027-03-01"', '', 'group', clickInside('gridcell', 'March 9'), '2027-03-09'],
  ['Code', 'x-otp', '', 'textbox', fill('123456'), '123456'],
  ['Country', 'x-select', options('Country'), 'combobox', choose('Two'), 'Two'],
  ['Colours', 'x-select multiple', '<optgroup label="Warm Colours"><option>Red</option></optgroup>', 'combobox', choose('Red'), ['Red']],
  ['Region', 'x-select', '<select><option>A</option><option>B</option></select>', 'combobox', (found) => found.selectOption('B'), 'B'],
  ['Options', 'x-combobox', options('Options'), 'combobox', fill('Two'), 'Two'],
  ['Cities', 'x-combobox multiple value="No Cities"', options('Cities'), 'combobox', choose('Two'), ['No Cities', 'Two']],
  ['Tags', 'x-tag-input value="more tags"', '', 'textbox', fill('new'), ['more tags', 'new']],
  ['Agree', 'x-checkbox', '', 'checkbox', check, true],
  ['Alerts', 'x-switch', '', 'switch', check, true],
  ['Size', 'x-radio-group', '<x-radio value="l">Large</x-radio>', 'radiogroup', (found, page) => page.getByLabel('Large').check(), 'l'],
  ['Extras', 'x-checkbox-group', '<x-checkbox value="c">Cheese</x-checkbox>', 'group', (found, page) => page.getByLabel('Cheese').check(), ['c']],
  ['Volume', 'x-slider', '', 'slider', fill('30'), 30],
  ['Price', 'x-slider range', '', 'group', (found) => found.getByRole('slider', { name: 'Price minimum' }).fill('20'), [20, 100]],
  ['Stars', 'x-rating', '', 'radiogroup', clickInside('radio', '3 out of 5'), 3],
  ['Photo', 'x-file', '', 'button', (found) => found.setInputFiles(file), 'photo.txt'],
  ['Street', 'x-field', '<input name="street">', 'textbox', fill('High'), 'High'],
  ['Score', 'star-rating', '', 'slider', (found) => found.press('4'), '4'],
].map(([label, start, children, role, use, value]) => {
  const tag = start.split(' ')[0];
  const write = (attributes, first = '') =>
    `<${start} id="${label}" name="${label}" error="Wrong" ${attributes}>${first}${children}</${tag}>`;
  return { label, tag, role, use, value, write };
});

const hasContent = ({ tag }) => /^x-(checkbox|switch)$/.test(tag);

const labellings = {
  'a label attribute': ({ label, write }) => write(`label="${label}"`),
  'a label slot': ({ label, write }) => write('', `<b slot="label">${label}</b>`),
  'its content': (control) =>
    hasContent(control)
      ? control.write('', `\n  ${control.label}<i aria-hidden="true">*</i>\n`)
      : control.write(`label="${control.label}"`),
  'a label with "for"': ({ label, write }) => `<label for="${label}">${label}</label>${write('')}`,
  'a label around it': ({ label, write }) => `<label>${label} ${write('')}</label>`,
  'aria-label': ({ label, write }) => write(`aria-label="${label}"`),
};

let browser;
let client;
before(async () => {
  browser = await launchBrowser();
  const contents = `import { defineAll } from 'tagwright/elements';
    import 'tagwright/hydrate';
    export * from './examples/custom-control/star-rating.js';
    defineAll();`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('../..', import.meta.url)) };
  [{ text: client }] = (await build({ stdin, bundle: true, write: false })).outputFiles;
});
after(() => browser.close());

async function open(test, markup, settings) {
  const server = createServer((request, response) => {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(`<!doctype html><html lang="en"><title>Test</title><main>${markup}</main>`);
  });
  const page = await browser.newPage({ reducedMotion: 'reduce', ...settings });
  page.setDefaultTimeout(10_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  test.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(await listen(test, server));
  return page;
}

async function loadTags(page) {
  await page.addScriptTag({ content: client });
  await tagsLoaded(page);
  return page;
}

async function assertOneEach(page, some = controls) {
  const counts = await Promise.all(
    some.map(async ({ label }) => [
      label,
      await page.getByLabel(label).count(),
      await page.getByLabel(label, { exact: true }).count(),
    ]),
  );
  assert.equal(counts.filter(([, loose, exact]) => loose !== 1 || exact !== 1).join(' '), '');
}

/** What Chromium itself computes, as `role name`. */
async function accessibleNames(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes.map(({ role, name }) => `${role?.value} ${name?.value.trim()}`);
}

async function assertNamed(page) {
  const names = await accessibleNames(page);
  for (const { label, role } of controls) {
    assert.ok(names.includes(`${role} ${label}`), `${role} ${label}`);
    assert.equal(await page.getByRole(role, { name: label, exact: true }).count(), 1, label);
  }
}

async function useAll(page) {
  for (const { label, use, value } of controls) {
    await use(page.getByLabel(label), page);
    const result = await page
      .locator(`#${label}`)
      .evaluate(({ typedValue }) => typedValue?.name ?? typedValue);
    assert.deepEqual(result, value, label);
  }
}

const markupOf = (labelling, some = controls) => some.map(labelling).join('');

describe("Playwright's getByLabel", () => {
  for (const [name, labelling] of Object.entries(labellings)) {
    it(`finds one element to use for each control, named by ${name}`, async (test) => {
      const page = await loadTags(await open(test, `<x-form>${markupOf(labelling)}</x-form>`));
      await assertOneEach(page);
      await assertNamed(page);
      await useAll(page);
      await assertOneEach(page);
    });

    it(`finds one before and after hydration, named by ${name}`, async (test) => {
      // With no scripts, each thumb is a native input. A server cannot render a class it has not got.
      const rendered = controls.filter(({ label }) => !/Price|Score/.test(label));
      for (const wrap of [(all) => all, (all) => `<x-form method="post">${all}</x-form>`]) {
        const markup = await renderToString(trustedHTML(wrap(markupOf(labelling, rendered))));
        const page = await open(test, markup);
        // Only a script can hide the host's own attribute.
        if (name !== 'aria-label') await assertOneEach(page, rendered);
        await assertOneEach(await loadTags(page), rendered);
      }
    });
  }

  const byAttribute = labellings['a label attribute'];

  it('finds one while a list or a calendar is open, and their parts keep their names', async (test) => {
    const page = await loadTags(await open(test, `<h1>Test</h1>${markupOf(byAttribute)}`));
    await page.getByLabel('Photo').setInputFiles(file);
    for (const [label, ...parts] of [
      ['Country', 'listbox Country', 'group Country list', 'button Remove photo.txt'],
      ['Colours', 'listbox Colours', 'group Warm Colours', 'button Remove more tags'],
      ['Options', 'listbox Options', 'button Show options', 'slider Price Maximum'],
      ['Date', 'dialog Choose a date', 'button Choose a date', 'gridcell Monday, March 1, 2027'],
    ]) {
      await page.locator(`#${label}`).evaluate((control) => control.showPicker());
      await assertOneEach(page);
      const names = await accessibleNames(page);
      for (const part of parts) {
        const [, role, name] = part.match(/(\w+) (.*)/);
        assert.ok(names.includes(part), part);
        assert.ok(await page.getByRole(role, { name, exact: true }).first().isVisible(), part);
      }
      await page.keyboard.press('Escape');
    }
    assert.deepEqual(await axeViolations(page), []);
  });

  it('finds the native controls that work without scripts', async (test) => {
    const some = controls.filter(({ label }) => /Surname|Country|Agree|Size|Photo/.test(label));
    const form = `<x-form method="post">${markupOf(byAttribute, some)}</x-form>`;
    const markup = await renderToString(trustedHTML(form));
    const page = await open(test, markup, { javaScriptEnabled: false });
    await page.getByLabel('Surname').fill('Ada');
    await page.getByLabel('Country').selectOption('Two');
    await page.getByLabel('Agree').check();
    await page.getByLabel('Large').check();
    await page.getByLabel('Photo').setInputFiles(file);
    const sent = await page.locator('form').evaluate((form) => {
      return [...new FormData(form).values()].map((value) => value.name ?? value);
    });
    assert.deepEqual(sent, ['Ada', 'Two', 'on', 'l', 'photo.txt']);
  });

  it("finds the host too for the page's aria-labelledby, and the control last", async (test) => {
    const labelling = ({ label, write }) =>
      `<p id="${label}-text">${label}</p>${write(`aria-labelledby="${label}-text"`)}`;
    const page = await loadTags(await open(test, markupOf(labelling)));
    await assertNamed(page);
    for (const { label, role } of controls) {
      const found = page.getByLabel(label);
      assert.equal(await found.count(), 2, label);
      assert.equal(await found.last().and(page.getByRole(role)).count(), 1, label);
    }
  });

  it('follows a slotted label as it changes, through shadow roots', async (test) => {
    const markup = '<x-checkbox>I accept <b>the</b> <my-word></my-word></x-checkbox>';
    const page = await open(test, markup);
    await page.addScriptTag({ content: client });
    const box = page.locator('x-checkbox');
    const expectName = async (name) => {
      await page.getByLabel(name, { exact: true }).waitFor();
      assert.ok((await accessibleNames(page)).includes(`checkbox ${name}`), name);
    };
    await expectName('I accept the');
    await box.evaluate(() => {
      class Word extends HTMLElement {
        root = Object.assign(this.attachShadow({ mode: 'open' }), { textContent: 'terms' });
      }
      customElements.define('my-word', Word);
    });
    await expectName('I accept the terms');
    await box.evaluate((box) => (box.lastChild.root.firstChild.data = 'rules'));
    await expectName('I accept the rules');
    await box.evaluate((box) => (box.querySelector('b').firstChild.data = 'all'));
    await expectName('I accept all rules');
    await box.evaluate((box) => Object.assign(box, { textContent: '', label: 'Plain' }));
    await expectName('Plain');
  });

  it('adds no blank references outside automation', async (test) => {
    const page = await open(test, '<x-date aria-label="Name"></x-date>');
    await page.evaluate(() => Object.defineProperty(navigator, 'webdriver', { value: false }));
    await loadTags(page);
    const names = await page.locator('x-date').evaluate((host) => host.getAttributeNames());
    assert.deepEqual(names, ['aria-label']);
    assert.equal(await page.locator('[aria-labelledby]').count(), 0);
    assert.equal(await page.getByRole('combobox', { name: 'Name' }).count(), 1);
  });
});
