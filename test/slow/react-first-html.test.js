import assert from 'node:assert/strict';
import { it } from 'node:test';
import { axeViolations } from '../e2e/support/pages.js';
import { painted } from '../e2e/support/site.js';
import {
  describeInReact,
  entriesOf,
  errorOf,
  eventually,
  focusedName,
  logOf,
  valuesOf,
} from './react-components/site.js';

const RECORD = [
  ['name', 'Ada <b>'],
  ['bio', 'Wrote notes.'],
  ['age', '36'],
  ['born', '1815-12-10'],
  ['country', 'de'],
  ['languages', 'en'],
  ['languages', 'fr'],
  ['plan', 'pro'],
  ['topics', 'maths'],
  ['news', 'on'],
  ['address.city', 'London'],
  ['items.0.sku', 'A1'],
  ['items.0.qty', '2'],
  ['items.1.sku', 'B2'],
  ['items.1.qty', '5'],
];

const refusal = {
  values: {
    name: 'Bo',
    age: 'many',
    news: false,
    items: [{ sku: 'X' }, { sku: 'Y' }, { sku: 'Z' }],
  },
  errors: {
    'items.2.sku': 'Sold out.',
    born: ['Too early.'],
    'topics.0': 'No such topic.',
    '': 'Nothing was saved.',
  },
};

const boxes = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('main *')]
      .filter((element) => /^x-(?!opt|when)/.test(element.localName) && element.checkVisibility())
      .map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return {
          name: `${element.localName} ${element.getAttribute('name')}`,
          box: [x, y, width, height],
        };
      }),
  );

async function editEverything(page) {
  await page.getByLabel('Bio').fill('Two\nlines');
  await page.getByLabel('Age', { exact: true }).fill('37.5');
  await page.getByLabel('Born').fill('1816-01-02');
  await page.getByLabel('Country').selectOption('fr');
  await page.getByLabel('Languages').selectOption(['it']);
  for (const text of ['Free', 'Music', 'Newsletter', 'Dark mode'])
    await page.getByText(text).click();
  await page.getByLabel('City').fill('Paris');
  await page.getByLabel('SKU').last().fill('C3');
  await page.getByLabel('Name', { exact: true }).fill('Grace');
}

const EDITED = {
  name: 'Grace',
  bio: 'Two\nlines',
  age: 37.5,
  born: '1816-01-02',
  country: 'fr',
  languages: ['it'],
  plan: 'free',
  topics: ['maths', 'music'],
  news: false,
  dark: true,
  address: { city: 'Paris' },
  items: [
    { sku: 'A1', qty: 2 },
    { sku: 'C3', qty: 5 },
  ],
};

describeInReact('the first HTML of the components', ({ open }) => {
  const noScripts = { javaScriptEnabled: false };

  for (const source of ['defaultValues', 'model', 'both', 'controls']) {
    const props = { source, action: '/save' };

    it(`posts the values from ${source} without scripts`, async (test) => {
      const { page, posted } = await open(test, 'Edit', { props, ...noScripts });
      await page.getByRole('button', { name: 'Save' }).click();
      await page.getByText('Saved').waitFor();
      assert.deepEqual(posted, [[...RECORD, ['intent', 'save']]]);
    });

    it(`keeps early edits over values from ${source}, and resets to those values`, async (test) => {
      const { page, start } = await open(test, 'Edit', { props, waits: true });
      await editEverything(page);
      await start();
      await eventually(() => valuesOf(page), EDITED);
      await page.getByRole('button', { name: 'Undo' }).click();
      await eventually(() => entriesOf(page), RECORD);
    });
  }

  it('sends the same from the rarer controls with and without scripts', async (test) => {
    const sent = [];
    for (const options of [noScripts, {}]) {
      const { page, posted } = await open(test, 'Rarer', options);
      await page.getByLabel('Password').fill('secret');
      await page.getByLabel('Nickname').fill('Al');
      await page.getByRole('button', { name: 'Save' }).click();
      await page.getByText('Saved').waitFor();
      sent.push(posted[0].map((entry) => entry.join('=')).join('&'));
    }
    const expected =
      'code=123456&stars=4&volume=30&price=10&price=40&city=oslo&tags=a,b&tags=c&photo=&password=secret&nick=Al&colour=red';
    assert.deepEqual(sent, [expected, expected]);
  });

  it('stays, with its text, when a form that only has onSubmit is sent early', async (test) => {
    const { page, start } = await open(test, 'Submitting', { waits: true });
    const url = page.url();
    await page.getByLabel('User').fill('ada');
    await page.keyboard.press('Enter');
    await start();
    await eventually(() => valuesOf(page), { user: 'ada' });
    assert.equal(page.url(), url);
  });

  for (const [name, props] of [
    ['Edit'],
    ['Edit', { result: refusal }],
    ['Rarer'],
    ['NestedRows'],
  ]) {
    const title = `${name}${props ? ' refused' : ''}`;
    for (const head of [
      '',
      '<style>*{margin:0;padding:0;border:0}input,button{font:inherit}</style>',
    ])
      it(`moves nothing as ${title} hydrates${head && ', under a reset'}`, async (test) => {
        const { page, load, hydrate } = await open(test, name, { props, head, waits: true });
        const before = await boxes(page);
        assert.ok(before.length > 5);
        await load();
        await painted(page);
        assert.deepEqual(await boxes(page), before);
        await hydrate();
        await painted(page);
        const moved = (await boxes(page)).flatMap(({ name, box }, at) =>
          box.some((side, which) => Math.abs(side - before[at].box[which]) > 1.5)
            ? `${name}: ${before[at].box} to ${box}`
            : [],
        );
        assert.deepEqual(moved, []);
      });

    it(`passes axe as ${title}, in light and dark`, async (test) => {
      const { page } = await open(test, name, { props, waits: true });
      for (const colorScheme of ['light', 'dark']) {
        await page.emulateMedia({ colorScheme });
        const violations = await axeViolations(page);
        assert.deepEqual(
          violations.filter((each) => !each.startsWith('page-has-heading')),
          [],
        );
      }
    });
  }

  it('works as before while the tags are defined and React has yet to hydrate', async (test) => {
    const { page, load, posted } = await open(test, 'Edit', {
      props: { action: '/save' },
      waits: true,
    });
    await load();
    await editEverything(page);
    await page.keyboard.press('Enter');
    await page.getByText('Saved').waitFor();
    const sent = new URLSearchParams(posted[0]);
    assert.deepEqual(
      ['name', 'topics', 'news', 'items.1.sku'].map((name) => sent.getAll(name)),
      [['Grace'], ['maths', 'music'], [], ['C3']],
    );
    assert.equal(posted.length, 1);
  });

  it('tells onChange of each early edit, and keeps the caret', async (test) => {
    const { page, start } = await open(test, 'Edit', { waits: true });
    await page.getByText('Newsletter').click();
    await page.getByLabel('City').fill('Pis');
    await page.keyboard.press('Home');
    await page.keyboard.press('ArrowRight');
    await start();
    await eventually(
      () => logOf(page),
      [
        ['change', 'news'],
        ['change', 'city'],
      ],
    );
    await page.keyboard.type('ar');
    assert.equal((await valuesOf(page)).address.city, 'Paris');
  });

  for (const [early, late, age] of [
    ['1.', '5', 1.5],
    ['1.0', '5', 1.05],
    ['-', '2', -2],
    ['1234', '5', 12345],
  ])
    it(`goes on with the number ${early}`, async (test) => {
      const { page, start } = await open(test, 'Edit', { waits: true });
      await page.getByLabel('Age', { exact: true }).selectText();
      await page.keyboard.type(early);
      await start();
      await eventually(() => focusedName(page), 'age');
      await page.keyboard.type(late);
      assert.equal((await valuesOf(page)).age, age);
    });

  it('keeps early edits in the other controls', async (test) => {
    const { page, start } = await open(test, 'OtherControls', {
      props: { isFree: true },
      waits: true,
    });
    await page.getByLabel('code').fill('123456');
    await page.getByLabel('month').fill('2032-01-01');
    await page.getByLabel('stars').selectOption('5');
    await page.getByLabel('volume').fill('70');
    await page.getByLabel('span').last().fill('90');
    await page.getByLabel('search').selectOption('c');
    await page
      .getByLabel('photo')
      .setInputFiles({ name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('.') });
    await start();
    const edits = {
      code: '123456',
      month: '2032-01-01',
      stars: 5,
      volume: 70,
      span: [10, 90],
      search: 'c',
      photo: 'me.png',
    };
    await eventually(async () => Object.fromEntries(await logOf(page)), edits);
  });

  it('gives a controlled value the early edit', async (test) => {
    const { page, start } = await open(test, 'Controlled', { waits: true });
    await page.getByLabel('Code').fill('XYZ');
    await page.getByText('Fixed').click();
    await start();
    await page.locator('output', { hasText: 'XYZ' }).waitFor();
    await eventually(() => page.locator('[name=fixed]').evaluate((box) => box.checked), true);
  });

  it('keeps the focus and the text of a wrapped input', async (test) => {
    const { page, start } = await open(test, 'Rarer', { waits: true });
    await page.getByLabel('Password').fill('sec');
    await start();
    await page.keyboard.type('ret');
    assert.equal((await valuesOf(page)).password, 'secret');
  });

  it('leaves the page scrolled where it was', async (test) => {
    const { page, start } = await open(test, 'Edit', { waits: true });
    await page.getByLabel('SKU').last().click();
    const before = await page.evaluate('scrollY');
    assert.ok(before > 500);
    await start();
    await painted(page);
    assert.ok(Math.abs((await page.evaluate('scrollY')) - before) <= 1);
  });

  it('counts once a press that ends after hydration', async (test) => {
    const { page, start } = await open(test, 'Edit', { waits: true });
    await page.getByRole('button', { name: 'Save' }).hover();
    await page.mouse.down();
    await start();
    await page.mouse.up();
    await eventually(async () => (await logOf(page)).map(([what]) => what), ['saved']);
  });

  it('shows a refusal, with its rows, and focuses the first error', async (test) => {
    const { page, start } = await open(test, 'Edit', {
      props: { result: refusal, source: 'controls' },
      waits: true,
    });
    await eventually(() => focusedName(page), 'born');
    for (const text of ['Sold out.', 'Too early.', 'No such topic.', 'Nothing was saved.'])
      await page.getByText(text).waitFor();
    assert.equal(await page.getByLabel('Age', { exact: true }).inputValue(), 'many');

    await start();
    await eventually(() => errorOf(page, 'born'), 'Too early.');
    const { name, news, items } = await valuesOf(page);
    assert.deepEqual([name, news, items.map(({ sku }) => sku)], ['Bo', false, ['X', 'Y', 'Z']]);
    assert.equal(await page.locator('[name=sku] [part=error]').last().textContent(), 'Sold out.');
    assert.equal(await focusedName(page), 'born');
  });

  it('lets part of a form hydrate later than the rest', async (test) => {
    const { page, start } = await open(test, 'Partial', { waits: true });
    await page.getByLabel('City').fill('Rome');
    await page.getByLabel('SKU').first().fill('Q9');
    await start();
    await page.getByLabel('Name', { exact: true }).fill('Grace');
    const entries = [
      ['name', 'Grace'],
      ['address.city', 'Rome'],
      ['news', 'on'],
      ['items.0.sku', 'Q9'],
      ...RECORD.slice(-3),
    ];
    assert.deepEqual(await entriesOf(page), entries);

    await page.evaluate('sendLateCode()');
    await page.locator('[x-dormant]').first().waitFor({ state: 'detached' });
    await eventually(() => entriesOf(page), entries);
    const { address, items, city } = await valuesOf(page);
    assert.deepEqual([address, items[0].sku, city], [{ city: 'Rome' }, 'Q9', undefined]);
  });
});
