import { expect, fixture } from '@open-wc/testing';
import './kinds.js';
import { click, press } from './suite/page.js';

it('the example star rating is set by a click, and by the arrows up to five', async () => {
  const rating = await fixture('<star-rating label="Stars"></star-rating>');
  await click(rating.shadowRoot.querySelectorAll('#control span')[3]);
  expect(rating.value).to.equal('4');
  await press('ArrowRight', 'ArrowRight');
  expect(rating.value).to.equal('5');
});
