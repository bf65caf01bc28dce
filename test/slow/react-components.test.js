import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readTags } from '../../scripts/editors/tags.mjs';
import {
  describeInReact,
  entriesOf,
  errorOf,
  eventually,
  focusedName,
  logOf,
  valuesOf,
} from './react-components/site.js';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const skusOf = async (page) => (await valuesOf(page)).items.map(({ sku }) => sku);
const saves = async (page) => (await logOf(page)).filter(([what]) => what === 'saved');
const answer = async (page, value) => {
  await page.waitForFunction(() => window.answer);
  await page.evaluate((value) => (window.answer(value), delete window.answer), value);
};

describeInReact('the components', ({ version, open }) => {
  for (const from of ['server', 'link']) {
    const check = (title, name, props, run) =>
      it(`${title}, from a ${from}`, async (test) =>
        run((await open(test, name, { from, props })).page));

    check('has one for each tag', 'Every', {}, async (page) => {
      const tags = await page
        .locator('main > *')
        .evaluateAll((all) => all.filter((each) => each.hasUpdated).map((each) => each.localName));
      assert.deepEqual(
        tags.sort(),
        readTags()
          .map(({ tagName }) => tagName)
          .sort(),
      );
    });

    for (const source of ['defaultValues', 'model', 'both', 'controls'])
      check(`saves an untouched record from ${source}`, 'Edit', { source }, async (page) => {
        assert.equal(await page.locator('x-form').evaluate(({ model }) => model.isDirty), false);
        await press(page, 'Save');
        await eventually(async () => (await saves(page)).length, 1);
        const [[, { name, age, languages, topics, news, address, items }]] = await saves(page);
        assert.deepEqual(
          [name, age, languages, topics, news, address.city, items[1]],
          ['Ada <b>', 36, ['en', 'fr'], ['maths'], true, 'London', { sku: 'B2', qty: 5 }],
        );
      });

    check('adds, moves, removes and resets rows', 'Edit', {}, async (page) => {
      await page.locator('[part=add]').click();
      await eventually(() => focusedName(page), 'sku');
      await page.keyboard.type('C3');
      await page.getByRole('button', { name: /Move Item 3 up/ }).click();
      await eventually(() => skusOf(page), ['A1', 'C3', 'B2']);
      await page.getByRole('button', { name: /Remove Item 1/ }).click();
      const shown = () =>
        page.getByLabel('SKU').evaluateAll((all) => all.map(({ value }) => value));
      await eventually(shown, ['C3', 'B2']);
      assert.deepEqual(
        (await entriesOf(page)).filter(([name]) => name.endsWith('sku')),
        [
          ['items.0.sku', 'C3'],
          ['items.1.sku', 'B2'],
        ],
      );
      assert.equal('sku' in (await valuesOf(page)), false);
      await press(page, 'Undo');
      await eventually(shown, ['A1', 'B2']);
    });

    check('nests rows', 'NestedRows', {}, async (page) => {
      await press(page, 'Add a team');
      await page.getByLabel('Title 2').fill('Blue');
      await page.getByLabel('Player name').nth(2).fill('Cy');
      await page.getByRole('button', { name: /Move Team 2 up/ }).click();
      await eventually(
        () => entriesOf(page),
        [
          ['teams.0.title', 'Blue'],
          ['teams.0.players.0.name', 'Cy'],
          ['teams.1.title', 'Red'],
          ['teams.1.players.0.name', 'Ada'],
          ['teams.1.players.1.name', 'Bo'],
        ],
      );
      assert.equal(await page.getByLabel('Title 1').inputValue(), 'Blue');
    });

    check('keeps controlled values controlled', 'Controlled', {}, async (page) => {
      await page.getByLabel('Code').press('Home');
      await page.keyboard.type('xy');
      assert.equal(await page.locator('output').textContent(), 'xyAB');
      await page.keyboard.type('!');
      await page.getByLabel('Price').selectText();
      await page.keyboard.type('2.05');
      for (const text of ['Agree', 'Fixed', 'Large', 'Pick b', 'Pick c'])
        await page.getByText(text).click();
      await page.getByLabel('One').click();
      await page.getByText('Second').first().click();
      const expected = 'code=xyAB&price=2.05&agree=on&fixed=on&size=s&one=a&picked=a&picked=b';
      const sent = async () => String(new URLSearchParams(await entriesOf(page)));
      await eventually(sent, expected);
      assert.deepEqual(await logOf(page), [
        ['fixed', false],
        ['size', 'l'],
        ['one', 'b'],
      ]);
      await page
        .locator('form')
        .evaluate((form) => form.addEventListener('reset', () => (window.wasReset = true)));
      await press(page, 'Reset');
      await page.waitForFunction('window.wasReset');
      await eventually(sent, expected);
    });

    for (const isFree of [false, true])
      check(
        `tells of edits in the other controls, and ${isFree ? 'keeps' : 'undoes'} them`,
        'OtherControls',
        { isFree },
        async (page) => {
          const first = await valuesOf(page);
          const keys = {
            note: ['End', 'x'],
            code: ['End', '3'],
            day: ['End', 'Backspace'],
            month: ['ArrowRight', 'Enter'],
            stars: ['ArrowRight'],
            volume: ['ArrowRight'],
            span: ['ArrowRight'],
            tags: ['b', 'Enter'],
            several: ['Enter', 'ArrowDown', 'Space', 'Escape'],
            search: ['ArrowDown', 'ArrowDown', 'Enter'],
          };
          for (const [name, presses] of Object.entries(keys)) {
            await page
              .locator(`[name=${name}]`)
              .first()
              .evaluate((control) => control.focus());
            for (const key of presses) await page.keyboard.press(key);
          }
          const edits = {
            note: 'hix',
            code: '123',
            day: '',
            month: '2031-05-06',
            stars: 3,
            volume: 31,
            span: [11, 40],
            tags: ['a', 'b'],
            several: ['a', 'b'],
            search: 'b',
          };
          assert.deepEqual(await logOf(page), Object.entries(edits));
          await eventually(() => valuesOf(page), isFree ? { ...first, ...edits } : first);
          await page.locator('x-form').evaluate((form) => form.reset());
          await eventually(() => valuesOf(page), first);
          assert.deepEqual([first.stars, first.span, first.several], [2, [10, 40], ['a']]);
        },
      );

    check("follows React's habits for props and refs", 'Habits', {}, async (page) => {
      assert.deepEqual(await page.evaluate('atMount'), [{ word: 'hi' }, 'x-input', 'hi']);
      const state = () =>
        page
          .locator('x-input')
          .evaluate((input) => [
            ...['class', 'id', 'data-on', 'hidden', 'autocomplete', 'spellcheck'].map((name) =>
              input.getAttribute(name),
            ),
            input.style.opacity,
            input.disabled,
            input.error,
          ]);
      const off = [null, null, 'false', null, 'off', 'false', '1', false, ''];
      assert.deepEqual(await state(), off);
      await press(page, 'Toggle');
      await eventually(state, ['a b', 'word', 'true', null, 'off', 'false', '0.5', true, 'Wrong.']);
      await press(page, 'Toggle');
      await eventually(state, off);
      assert.equal(await page.getByRole('form', { name: 'Habits' }).count(), 1);
      await press(page, 'Outside');
      await eventually(() => page.locator('x-form').evaluate(({ model }) => model.submitCount), 1);
    });

    check('waits for onSubmit, and shows the same error again', 'Submitting', {}, async (page) => {
      await press(page, 'Join');
      await page.keyboard.type('ada');
      for (let round = 1; round <= 2; round++) {
        await page.keyboard.press('Enter');
        await page.locator('x-form:state(submitting)').waitFor();
        await page.keyboard.press('Enter');
        assert.equal(await errorOf(page, 'user'), '');
        await answer(page);
        await eventually(() => errorOf(page, 'user'), 'Taken.');
        await page.locator('x-form:not(:state(submitting))').waitFor();
      }
      const submit = ['submit', { user: 'ada' }, [['user', 'ada']]];
      assert.deepEqual(await logOf(page), [['invalid', ['user']], submit, submit]);
    });

    check(
      'controls a dialog and tabs, and fills a table',
      'Widgets',
      { isStubborn: false },
      async (page) => {
        await page.getByText('Ada').waitFor();
        for (const name of ['Tab b', 'Tab c']) await page.getByText(name).click();
        await page.getByText('Panel b').waitFor();
        await press(page, 'Open');
        await page.getByLabel('Inner').click();
        await page.keyboard.press('Escape');
        assert.deepEqual(await logOf(page), []);
        await page.keyboard.press('Escape');
        await eventually(() => logOf(page), [['close']]);
        await press(page, 'Open');
        await page.getByRole('dialog').waitFor();
      },
    );

    check(
      'reopens a dialog whose owner keeps it open',
      'Widgets',
      { isStubborn: true },
      async (page) => {
        await press(page, 'Open');
        await page.getByRole('dialog').waitFor();
        await page.keyboard.press('Escape');
        await eventually(() => logOf(page), [['close']]);
        await page.getByRole('dialog').waitFor();
      },
    );

    check(
      'opens a dialog as it mounts, and sends its form by fetch',
      'OpenAtFirst',
      {},
      async (page) => {
        await eventually(() => focusedName(page), 'user');
        await page.keyboard.type('ada');
        await page.keyboard.press('Enter');
        await eventually(() => logOf(page), [['open'], ['sent']]);
      },
    );

    if (version < 19) continue;

    check(
      'takes a result that is plain state, and the same twice',
      'ActingByState',
      {},
      async (page) => {
        const state = async () => [
          (await valuesOf(page)).user,
          await errorOf(page, 'user'),
          await focusedName(page),
        ];
        await page.getByLabel('User').fill('ada');
        for (let round = 1; round <= 2; round++) {
          await press(page, 'Join');
          await eventually(state, ['ada', '', null]);
          await answer(page, true);
          await eventually(state, ['ada', 'Taken.', 'user']);
        }
        await press(page, 'Clear');
        await eventually(state, ['', '', null]);
        await page.getByLabel('User').fill('bo');
        await press(page, 'Join');
        await answer(page, false);
        await eventually(state, ['', '', null]);
      },
    );

    for (const isOwn of [false, true])
      check(
        `keeps a refused action's form, with defaults on ${isOwn ? 'controls' : 'the form'}`,
        'Acting',
        { isOwn },
        async (page) => {
          await page.getByLabel('Name', { exact: true }).fill('Grace');
          await page.locator('[part=add]').click();
          await page.getByLabel('SKU').nth(2).fill('C3');
          const errors = { 'items.2.sku': 'Sold out.', '': 'Nothing was saved.' };
          const rowErrors = () => page.locator('[name=sku] [part=error]').allTextContents();

          await press(page, 'Save');
          await answer(page, { errors });
          await eventually(rowErrors, ['', '', 'Sold out.']);
          await eventually(() => page.evaluate(() => document.activeElement.value), 'C3');
          await page.getByText('Nothing was saved.').waitFor();

          // Nothing was changed, and the server may well accept it now. Meanwhile the row moves.
          await press(page, 'Save');
          await page.getByRole('button', { name: /Move Item 3 up/ }).click();
          await answer(page, { errors });
          await eventually(rowErrors, ['', 'Sold out.', '']);
          assert.equal((await valuesOf(page)).name, 'Grace');

          await press(page, 'Save');
          await answer(page, { success: true });
          await eventually(
            () => page.locator('x-form').evaluate(({ model }) => model.isDirty),
            false,
          );
          await eventually(() => skusOf(page), ['A1', 'C3', 'B2']);
          assert.equal(await page.getByLabel('Name', { exact: true }).inputValue(), 'Grace');
          assert.deepEqual(await rowErrors(), ['', '', '']);
          assert.deepEqual(
            (await logOf(page)).map((entry) => entry.at(-1)),
            ['save', 'save', 'save'],
          );
        },
      );
  }
});
