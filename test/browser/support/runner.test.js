import { expect, fixture } from '@open-wc/testing';
import { press } from '../controls/suite/page.js';
import { isWebKit } from './browser.js';
import { idle } from './time.js';

describe('the test runner', () => {
  // WebKit's driver has no toolbar to send focus to.
  (isWebKit ? it.skip : it)(
    'leaves focus on the body each time that Tab leaves the page',
    async () => {
      const button = await fixture('<button>Only</button>');
      // More rounds than the browser's toolbar has buttons.
      for (let round = 0; round < 20; round++) {
        button.focus();
        await press('Tab');
        expect([document.activeElement.localName, document.hasFocus()]).to.eql(['body', true]);
      }
    },
  );

  it('is idle only after a chain of timers has run out', async () => {
    let left = 10;
    const countDown = () => --left && setTimeout(countDown);
    setTimeout(countDown);
    clearTimeout(setTimeout(() => {}));
    await idle();
    expect(left).to.equal(0);
  });
});
