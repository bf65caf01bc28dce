import { expect, fixture } from '@open-wc/testing';
import { uncaughtErrors } from '../support/errors.js';
import { sendCount } from '../support/sending.js';
import { click, errorOf, mountForm } from './support.js';

const url = ' JavaScript:void(window.hasRun = true)';

describe('A javascript: URL', () => {
  beforeEach(() => (window.hasRun = false));

  for (const [place, content, attributes] of [
    ['the action of <x-form>', '<x-button>Go</x-button>', `action="${url}"`],
    ['the action of a form inside it', `<form action="${url}"><button>Go</button></form>`],
    [
      "an action that only starts like React's",
      `<form action="javascript:throw new Error('',window.hasRun=true,'')"><button>Go</button></form>`,
    ],
    ['the formaction of a native button in it', `<button formaction="${url}">Go</button>`],
  ]) {
    it(`is refused as ${place}`, async () => {
      const { host, button, events, types } = await mountForm(content, attributes);
      await click(button);
      expect([await sendCount(), window.hasRun, types(), errorOf(host)]).to.eql([
        0,
        false,
        ['x-error'],
        'The form could not be sent. Try again.',
      ]);
      expect(events[0].detail.error.message).to.equal(
        '<x-form> does not submit to a javascript: URL.',
      );
    });
  }

  it('does not reach the native form', async () => {
    const { host } = await mountForm('', `action="${url}"`);
    expect(host.form.hasAttribute('action')).to.equal(false);
  });

  it('is refused as the formaction of <x-button> in a plain form', async () => {
    const form = await fixture(`<form><x-button formaction="${url}">Go</x-button></form>`);
    const errors = await uncaughtErrors(() => click(form.firstChild));
    expect([await sendCount(), window.hasRun]).to.eql([0, false]);
    expect(errors.map(({ message }) => message)).to.eql([
      '<x-button> does not submit to a javascript: URL.',
    ]);
  });
});
