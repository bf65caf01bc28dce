// Runs Chromium's own autofill over the DevTools protocol.
import { chromium } from 'playwright-core';
import { findBrowser } from '../../../scripts/find-browser.mjs';
import { eventually } from './apps.js';
import { tagsLoaded } from './pages.js';
import { htmlPage, moduleScript, newPage, serveSite } from './site.js';

/** An address by the names of Chromium's field types. */
export const address = (changes) => ({
  address: {
    fields: Object.entries({
      NAME_FULL: 'Ada Lovelace',
      EMAIL_ADDRESS: 'ada@example.com',
      PHONE_HOME_WHOLE_NUMBER: '+12125550123',
      ADDRESS_HOME_STREET_ADDRESS: '1 Main Street\nFloor 2',
      ADDRESS_HOME_CITY: 'Fresno',
      ADDRESS_HOME_STATE: 'CA',
      ADDRESS_HOME_ZIP: '93650',
      ADDRESS_HOME_COUNTRY: 'US',
      ...changes,
    }).map(([name, value]) => ({ name, value })),
  },
});

export const card = (changes) => ({
  card: {
    number: '4012888888881881',
    name: 'Ada Lovelace',
    expiryMonth: '03',
    expiryYear: '2041',
    cvc: '123',
    ...changes,
  },
});

/** The whole browser, or `undefined` if there is only a headless shell, which has no autofill. */
export async function launchWithAutofill() {
  const { executablePath, args, env, headless } = await findBrowser();
  return headless === 'shell' ? undefined : chromium.launch({ executablePath, args, env });
}

/** Opens a page with this body and the built tags. Gives the `page` and its `errors`. */
export async function openForm(test, browser, body) {
  const origin = await serveSite(test, { '/': htmlPage(moduleScript('/dist/tags.js'), body) });
  const opened = await newPage(test, browser);
  await opened.page.goto(origin);
  await tagsLoaded(opened.page);
  return opened;
}

/**
 * Fills in `data`, an `address()` or a `card()`, as if it had been picked in the first field that
 * matches `selector`. For a tag, that is its inner control. Chromium finds new fields after a delay
 * and does not say when, so this asks again until `isFilled` holds in the page. By default, that is
 * when the field has text. If the form changes just then, Chromium may fill once more by itself.
 */
export async function autofill(page, selector, data, isFilled = 'field.value') {
  const session = await page.context().newCDPSession(page);
  const evaluate = async (expression) =>
    (await session.send('Runtime.evaluate', { expression })).result;
  const field = `(({ 0: element }) => element.shadowRoot?.querySelector('[part~=control]') ?? element)(
    document.querySelectorAll(${JSON.stringify(selector)}))`;
  const { objectId } = await evaluate(field);
  const { node } = await session.send('DOM.describeNode', { objectId });
  await eventually(async () => {
    await session.send('Autofill.trigger', { fieldId: node.backendNodeId, ...data });
    // A fill is given time to arrive, or a second one would land in the middle of the test.
    await page.waitForFunction(`(field => ${isFilled})(${field})`, null, { timeout: 5000 });
  });
  await session.detach();
}

/** What the form that matches `selector` would send, native or `<x-form>`. */
export const sentBy = (page, selector) =>
  page.$eval(selector, (form) =>
    Object.fromEntries(new FormData(form.localName === 'form' ? form : form.form)),
  );
