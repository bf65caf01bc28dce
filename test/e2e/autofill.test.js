import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { eventually } from './support/apps.js';
import {
  address,
  autofill,
  card,
  launchWithAutofill,
  openForm,
  sentBy,
} from './support/autofill.js';

const browser = await launchWithAutofill();
after(() => browser?.close());
const skip = !browser && !process.env.REQUIRE_ALL_BROWSERS && 'needs a whole Chromium';

const attributes = (name, token) => `name="${name}" ${token ? `autocomplete="${token}"` : ''}`;

/** `x` is `x-` for our tag and `''` for the native one. */
const input = (x, name, token = name) =>
  `<${x}input ${attributes(name, token)}>${x && '</x-input>'}`;

/** `options` are pairs of a value and a label. */
function choice(tag, name, token, options, more = '') {
  const option = tag === 'select' ? 'option' : 'x-option';
  const children = options.map(
    ([value, label]) => `<${option} value="${value}">${label}</${option}>`,
  );
  const prompt = tag === 'x-combobox' ? '' : `<${option} value="">Choose</${option}>`;
  return `<${tag} ${attributes(name, token)} ${more}>${prompt}${children.join('')}</${tag}>`;
}

const pairs = (text) => text.split(',').map((pair) => pair.split('='));
const countries = pairs('de=Germany,us=United States,ca=Canada');
const states = pairs('AL=Alabama,CA=California,NY=New York');
const monthNames = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const person = (x, mode = '') =>
  ['name', 'address-level2', 'postal-code'].map((name) => input(x, name, mode + name)).join('');

const logEvents = (page) =>
  page.evaluate(() => {
    window.heard = [];
    for (const type of ['input', 'change'])
      document.addEventListener(
        type,
        ({ target }) => window.heard.push(`${type} ${target.name}=${target.value}`),
        true,
      );
  });
const eventsOf = async (page, name) =>
  (await page.evaluate('heard')).filter((line) => line.includes(` ${name}=`));

describe('autofill', { skip }, () => {
  for (const tag of ['x-select', 'x-combobox']) {
    /** Fills a native form and one of ours with the same `fields`, and gives what ours sends. */
    async function compare(test, fields, data, prepare) {
      const { page, errors } = await openForm(
        test,
        browser,
        `<form id="native">${fields('', 'select')}</form>
         <form id="ours">${fields('x-', tag)}</form>`,
      );
      for (const form of ['#native', '#ours']) {
        await prepare?.(page, form);
        await autofill(page, `${form} > :first-child`, data);
      }
      const sent = await sentBy(page, '#ours');
      assert.deepEqual(sent, await sentBy(page, '#native'));
      assert.deepEqual(errors, []);
      return sent;
    }

    for (const [kind, countryOptions, stateOptions, expected] of [
      ['codes', countries, states, ['us', 'CA']],
      [
        'names',
        pairs('Germany=Germany,United States=United States'),
        pairs('Alabama=Alabama,California=California'),
        ['United States', 'California'],
      ],
      ['ids', pairs('1=Germany,2=United States'), pairs('7=Alabama,8=California'), ['2', '8']],
      ['none that fits', pairs('de=Germany,fr=France'), pairs('BY=Bayern,HE=Hessen'), ['', '']],
    ]) {
      it(`${tag} takes a country and a state as a select does, from ${kind}`, async (test) => {
        const { country, state } = await compare(
          test,
          (x, tag) =>
            person(x) +
            choice(tag, 'country', 'country', countryOptions) +
            choice(tag, 'state', 'address-level1', stateOptions),
          address(),
        );
        assert.deepEqual([country, state], expected);
      });
    }

    it(`${tag} takes the month and year of a card`, async (test) => {
      const months = monthNames.map((name, at) => [at + 1, name]);
      const { month, year } = await compare(
        test,
        (x, tag) =>
          input(x, 'cc-number') +
          choice(tag, 'month', 'cc-exp-month', months) +
          choice(tag, 'year', 'cc-exp-year', pairs('40=2040,41=2041,42=2042')),
        card(),
      );
      assert.deepEqual([month, year], ['3', '41']);
    });

    it(`${tag} is known by its name alone, and a textarea takes lines`, async (test) => {
      const { country, street } = await compare(
        test,
        (x, tag) =>
          person(x) +
          `<${x}textarea name="street" autocomplete="street-address"></${x}textarea>` +
          choice(tag, 'country', '', countries),
        address(),
      );
      assert.deepEqual([country, street], ['us', '1 Main Street\nFloor 2']);
    });

    it(`${tag} keeps what the user chose`, async (test) => {
      const sent = await compare(
        test,
        (x, tag) => person(x) + choice(tag, 'country', 'country', countries),
        address(),
        async (page, form) => {
          await page.$eval(`${form} > [name=country]`, (control) => control.focus());
          await page.keyboard.type('Germany');
          await page.keyboard.press('Tab');
        },
      );
      assert.equal(sent.country, 'de');
    });

    it(`${tag} gives a fill to the model, its validity and listeners, once`, async (test) => {
      const { page } = await openForm(
        test,
        browser,
        `<x-form>${person('x-')}${choice(tag, 'state', 'address-level1', states, 'required')}</x-form>`,
      );
      await logEvents(page);
      await autofill(page, 'x-input', address());
      const seen = await page.$eval('x-form', (form) => {
        const control = form.querySelector('[name=state]');
        return [form.values.state, form.checkValidity(), control.matches(':state(open)')];
      });
      assert.deepEqual(seen, ['CA', true, false]);
      assert.deepEqual(await eventsOf(page, 'state'), ['input state=CA', 'change state=CA']);
      assert.equal(await page.locator('select').count(), 0);
    });
  }

  describe('a combobox with a source', () => {
    for (const [name, token, options, changes, expected] of [
      ['a code that its search finds', 'address-level1', states, {}, 'CA California'],
      [
        'a code that it does not',
        'address-level1',
        states,
        { ADDRESS_HOME_STATE: 'NY' },
        'NY New York',
      ],
      ['a name', 'address-level2', pairs('5=Fresno Flats,6=Fresno'), {}, '6 Fresno'],
      [
        'a country by its name',
        'country',
        pairs('276=Germany,840=United States'),
        {},
        '840 United States',
      ],
      ['nothing that fits no option', 'address-level2', pairs('5=Fresno Flats'), {}, ' '],
    ]) {
      it(`takes ${name}`, async (test) => {
        const { page, errors } = await openForm(
          test,
          browser,
          `<x-form>${input('x-', 'name')}${choice('x-combobox', 'place', token, [])}</x-form>`,
        );
        await page.$eval(
          'x-combobox',
          (combobox, options) => {
            combobox.source = async (query) => {
              window.wasAsked = true;
              await new Promise(requestAnimationFrame);
              return options
                .filter(([, label]) => label.toLowerCase().startsWith(query.toLowerCase()))
                .map(([value, label]) => ({ value, label }));
            };
          },
          options,
        );
        await autofill(page, 'x-input', address(changes), 'window.wasAsked');
        const stateOf = (combobox) => [
          combobox.validity.valid,
          `${new FormData(combobox.form).get('place')} ${combobox.shadowRoot.querySelector('input').value}`,
        ];
        await eventually(async () =>
          assert.deepEqual(await page.$eval('x-combobox', stateOf), [true, expected]),
        );
        assert.deepEqual(errors, []);
      });
    }
  });

  it('starts from a combobox, whose text can then be typed over', async (test) => {
    const { page } = await openForm(
      test,
      browser,
      `<form>${choice('x-combobox', 'state', 'address-level1', states)}${person('x-')}</form>`,
    );
    await page.click('x-combobox input');
    // Autofill sends a keydown that has no key.
    await page.$eval('x-combobox input', (field) => {
      window.fills = 0;
      field.addEventListener('keydown', ({ key }) => key || window.fills++);
    });
    await autofill(page, 'x-combobox', address());
    assert.equal((await sentBy(page, 'form')).state, 'CA');
    assert.notEqual(await page.evaluate('fills'), 0);
    // The list has closed, for which Chromium fills once more. That try is repeated.
    let before, since, isTypedText;
    do {
      before = await page.evaluate('fills');
      await page.keyboard.press('Control+a');
      await page.keyboard.type('NY');
      [since, isTypedText] = await page.$eval('x-combobox', ({ validity }) => [
        window.fills,
        validity.badInput,
      ]);
    } while (since !== before);
    assert.equal(isTypedText, true);
  });

  it('adds a tag to a tag input', async (test) => {
    const { page } = await openForm(
      test,
      browser,
      `<form>${person('x-')}<x-tag-input name="to" autocomplete="email"></x-tag-input></form>`,
    );
    await logEvents(page);
    await autofill(page, 'x-input', address());
    assert.deepEqual(await eventsOf(page, 'to'), [
      'input to=ada@example.com',
      'change to=ada@example.com',
    ]);
    assert.equal(await page.locator('x-tag-input input').inputValue(), '');
  });

  describe('an x-form with no inner form', () => {
    const mixed = `${person('x-')}
      ${choice('select', 'country', 'country', countries, 'required')}
      ${choice('x-select', 'state', 'address-level1', states)}
      ${input('', 'email')}
      <x-input>${input('', 'street', 'address-line1')}</x-input>
      <div hidden>${input('', 'tel')}</div>`;
    const filled = {
      name: 'Ada Lovelace',
      'address-level2': 'Fresno',
      'postal-code': '93650',
      country: 'us',
      state: 'CA',
      email: 'ada@example.com',
      street: '1 Main Street',
      tel: '',
    };
    const isEmpty = async (page, form) => Object.values(await sentBy(page, form)).join('') === '';
    /** The browser hears of the hidden fields in its own time. */
    const has = (form, ...names) =>
      names.map((name) => `document.querySelector('${form}').values['${name}']`).join(' && ');

    for (const start of ['[name=name]', '[name=email]']) {
      it(`fills its tags and its native controls together, from ${start}`, async (test) => {
        const { page, errors } = await openForm(
          test,
          browser,
          `<x-form id="first">${mixed}</x-form><x-form id="second">${mixed}</x-form>`,
        );
        await logEvents(page);
        await autofill(page, `#second ${start}`, address(), has('#second', 'name', 'email'));
        assert.deepEqual(await sentBy(page, '#second'), filled);
        assert.deepEqual(await page.$eval('#second', (form) => form.values), filled);
        assert.equal(await page.$eval('#second', (form) => form.checkValidity()), true);
        for (const name of ['name', 'country', 'state', 'email']) {
          const expected = ['input', 'change'].map((type) => `${type} ${name}=${filled[name]}`);
          assert.deepEqual(await eventsOf(page, name), expected);
        }
        assert.equal(await isEmpty(page, '#first'), true);
        assert.deepEqual(errors, []);
      });
    }

    it('keeps what the user typed in a native input, and has no extra tab stop', async (test) => {
      const { page } = await openForm(
        test,
        browser,
        `<x-form>${mixed}</x-form><button>After</button>`,
      );
      await page.locator('[name=email]').pressSequentially('own@example.com');
      await page.keyboard.press('Tab');
      await page.keyboard.press('Tab');
      assert.equal(await page.evaluate('document.activeElement.textContent'), 'After');
      await autofill(page, '[name=name]', address(), has('x-form', 'country'));
      assert.deepEqual(await sentBy(page, 'x-form'), { ...filled, email: 'own@example.com' });
    });

    it('fills again after a reset', async (test) => {
      const { page } = await openForm(test, browser, `<x-form>${mixed}</x-form>`);
      for (let round = 0; round < 2; round++) {
        await page.$eval('x-form', (form) => form.reset());
        await autofill(page, '[name=name]', address(), has('x-form', 'country', 'email'));
        assert.deepEqual(await sentBy(page, 'x-form'), filled);
      }
    });

    it('keeps a field in its section while the user types in it', async (test) => {
      const form = `<x-form>${person('x-')}</x-form>`;
      const { page } = await openForm(test, browser, form + form);
      const field = page.locator('input[autocomplete^=section-]').first();
      await field.evaluate((input) =>
        addEventListener('input', () => (window.seen = input.autocomplete)),
      );
      await field.press('A');
      assert.match(await page.evaluate('seen'), /^section-\S+ name$/);
    });

    const payment = ['cc-number', 'cc-name', 'cc-exp'].map((name) => input('x-', name)).join('');
    for (const [kind, first, second, data] of [
      ['the same fields', person('x-', 'shipping '), person('x-', 'shipping '), address()],
      ['the same section', person('x-', 'section-a '), person('x-', 'section-a '), address()],
      [
        'other fields',
        person('x-'),
        input('x-', 'email') + choice('x-select', 'country', 'country', countries),
        address(),
      ],
      ['a card', payment, payment, card()],
    ]) {
      for (const [used, other] of [
        ['#first', '#second'],
        ['#second', '#first'],
      ]) {
        it(`fills ${used} and not another with ${kind}`, async (test) => {
          const { page } = await openForm(
            test,
            browser,
            `<x-form id="first">${first}</x-form><x-form id="second">${second}</x-form>`,
          );
          // The browser hears of the sections in its own time, and until then fills both.
          const deadline = Date.now() + 15_000;
          do {
            await page.$$eval('x-form', (forms) => forms.forEach((form) => form.reset()));
            await autofill(page, `${used} x-input`, data);
          } while (!(await isEmpty(page, other)) && Date.now() < deadline);
          assert.equal(Object.values(await sentBy(page, used)).includes(''), false);
          assert.equal(await isEmpty(page, other), true);
        });
      }
    }
  });
});
