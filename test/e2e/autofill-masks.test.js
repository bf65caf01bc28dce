import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { address, autofill, card, launchWithAutofill, openForm } from './support/autofill.js';

const browser = await launchWithAutofill();
after(() => browser?.close());

const inputs = (...tokens) =>
  tokens.map((token) => `<x-input name="${token}" autocomplete="${token}"></x-input>`).join('');

async function filled(test, data, others, field) {
  const { page } = await openForm(test, browser, `<x-form>${others}${field}</x-form>`);
  await autofill(page, 'x-input', data);
  return page.$eval('x-form', (form) => [form.values.field, form.checkValidity()]);
}

describe("Chromium's autofill", { skip: !browser && 'needs a whole Chromium' }, () => {
  for (const [country, number, mask, expected] of [
    ['US', '+12125550123', '(###) ###-####', '(212) 555-0123'],
    ['US', '+12125550123', '+1 (###) ###-####', '+1 (212) 555-0123'],
    ['US', '+12125550123', '# (###) ###-####', '1 (212) 555-0123'],
    ['FR', '+33612345678', '+33 # ## ## ## ##', '+33 6 12 34 56 78'],
    ['FR', '+33612345678', '0# ## ## ## ##', '06 12 34 56 78'],
    ['JP', '+819012345678', '###-####-####', '090-1234-5678'],
    ['FR', '+33612345678', '(###) ###-####', undefined],
  ]) {
    it(`gives ${number} to the mask ${mask} as ${expected ?? 'an error'}`, async (test) => {
      const data = address({ ADDRESS_HOME_COUNTRY: country, PHONE_HOME_WHOLE_NUMBER: number });
      const field = `<x-input name="field" autocomplete="tel" mask="${mask}"></x-input>`;
      const others = inputs('name', 'email', 'address-level2');
      assert.deepEqual(await filled(test, data, others, field), [expected ?? number, !!expected]);
    });
  }

  for (const [tag, attributes, expected] of [
    ['x-input', 'autocomplete="cc-exp" mask="## / ##"', '03 / 41'],
    ['x-input', 'autocomplete="cc-exp" mask="##/####"', '03/2041'],
    ['x-input', 'autocomplete="cc-exp-year" mask="##"', '41'],
    ['x-number', 'autocomplete="cc-exp-year"', 2041],
  ]) {
    it(`gives a card's expiry to <${tag} ${attributes}>`, async (test) => {
      const others = inputs('cc-name', 'cc-number', 'cc-exp-month');
      const field = `<${tag} name="field" ${attributes}></${tag}>`;
      assert.deepEqual(await filled(test, card(), others, field), [expected, true]);
    });
  }
});
