import { expect, fixture } from '@open-wc/testing';
import { isFirefox, isWebKit } from '../support/browser.js';
import { attempt } from './suite/page.js';

customElements.define(
  'bare-control',
  class extends HTMLElement {
    static formAssociated = true;
    internals = this.attachInternals();
  },
);

// Shown on an element with none of our code. A failure here means that a comparison can be added.
describe('what the browser allows no custom control', () => {
  const mount = async (attributes) =>
    (await fixture(`<form><input ${attributes}><bare-control ${attributes}></bare-control></form>`))
      .elements;

  for (const [attributes, selector, native] of [
    ['required', ':required', true],
    ['type="checkbox" checked', ':checked', true],
    ['type="submit"', ':default', true],
    ['placeholder="a"', ':placeholder-shown', true],
  ]) {
    it(`to match ${selector} as a native one does`, async () => {
      expect([...(await mount(attributes))].map((control) => control.matches(selector))).to.eql([
        native,
        !native,
      ]);
    });
  }

  it('to keep from :valid while disabled, in Chromium', async () => {
    const controls = [...(await mount('disabled'))];
    expect(controls.map((control) => control.matches(':valid'))).to.eql([
      false,
      !isFirefox && !isWebKit,
    ]);
  });

  it('to be passed as a submitter', async () => {
    const [{ form }, custom] = await mount('type="submit"');
    expect(attempt(() => form.requestSubmit(custom))).to.equal('TypeError');
    expect(attempt(() => new FormData(form, custom))).to.equal('TypeError');
  });

  it('to learn its original when an ancestor is cloned', async () => {
    const [{ form }, custom] = await mount('');
    let calls = 0;
    custom.cloneNode = () => calls++;
    expect(form.cloneNode(true).children).to.have.length(2);
    expect(calls).to.equal(0);
  });
});
