import { aTimeout, expect, fixture, oneEvent } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { uncaughtErrors } from '../support/errors.js';
import { sendCount } from '../support/sending.js';
import { idle, until } from '../support/time.js';
import {
  answering,
  centreOf,
  click,
  errorOf,
  manualCheck,
  mountForm,
  press,
  typeInto,
} from './support.js';

const content =
  '<x-input name="email" label="Email" required></x-input><x-button name="go" value="1">Go</x-button>';

/** Mounts a form that submits natively into a frame. `received` is what the server then saw. */
async function mountNative(markup = content) {
  const frame = await fixture('<iframe name="result"></iframe>');
  const form = await mountForm(markup, 'action="/echo" method="post" target="result"');
  const received = oneEvent(frame, 'load').then(() =>
    JSON.parse(frame.contentDocument.body.textContent),
  );
  return { ...form, received };
}

/** An `action` at which the test server gives this answer. */
describe('A valid submit of <x-form>', () => {
  it('fires x-submit, then submit, and then goes natively', async () => {
    const { host, field, button, events, received } = await mountNative();
    host.addEventListener('submit', (event) => events.push(event));
    await typeInto(field('email'), 'a b');
    await press('Enter');
    expect(await received).to.include({ method: 'POST', body: 'email=a+b&go=1' });
    const { values, formData, submitter } = events[0].detail;
    expect(events.map(({ type }) => type)).to.eql(['x-submit', 'submit']);
    expect([values, [...formData.keys()], submitter]).to.eql([
      { email: 'a b' },
      ['email', 'go'],
      button,
    ]);
  });

  it('goes nowhere if x-submit is cancelled, or without an action', async () => {
    const { host, received } = await mountNative('<input name="a">');
    host.addEventListener('x-submit', (event) => event.preventDefault(), { once: true });
    host.requestSubmit();
    host.removeAttribute('action');
    host.requestSubmit();
    expect(await sendCount()).to.equal(0);

    host.action = '/echo';
    host.requestSubmit();
    await received;
    expect(await sendCount()).to.equal(1);
  });

  it('is not validated for formnovalidate, which shows no errors either', async () => {
    const { field, button, received } = await mountNative(
      '<x-input name="a" required></x-input><x-button formnovalidate formaction="/echo" formmethod="get">Save</x-button>',
    );
    await click(button);
    expect(await received).to.include({ method: 'GET', url: '/echo?a=' });
    expect(errorOf(field('a'))).to.equal('');
  });

  it('waits for waitUntil, and meanwhile takes no other', async () => {
    const { host, field, button, types, received } = await mountNative();
    const work = Promise.withResolvers();
    host.addEventListener('x-submit', ({ detail }) => detail.waitUntil(work.promise));
    field('email').value = 'a';
    await click(button);
    await click(button);
    expect([host.matches(':state(submitting)'), host.model.isSubmitting]).to.eql([true, true]);
    work.resolve();
    expect(await received).to.include({ body: 'email=a&go=1' });
    expect([types(), host.model.isSubmitting]).to.eql([['x-submit'], false]);
  });

  it('is stopped by a waitUntil that rejects or sets errors', async () => {
    const { host, field, types } = await mountNative();
    const works = [
      () => Promise.reject(new Error('no')),
      () => aTimeout(0).then(() => host.model.setError('email', 'Taken')),
    ];
    host.addEventListener('x-submit', ({ detail }) => detail.waitUntil(works.shift()()));
    field('email').value = 'a';
    for (const type of ['x-error', 'x-invalid']) {
      host.requestSubmit();
      await oneEvent(host, type);
      await idle();
    }
    expect(types()).to.eql(['x-submit', 'x-error', 'x-submit', 'x-invalid']);
    expect([errorOf(field('email')), await sendCount()]).to.eql(['Taken', 0]);
  });

  it('happens once for a double click', async () => {
    const { field, button, types } = await mountForm(content);
    field('email').value = 'a';
    await executeServerCommand('double-click', centreOf(button));
    expect(types()).to.eql(['x-submit']);
  });

  it('closes a dialog with method="dialog"', async () => {
    const dialog = await fixture(
      '<dialog><x-form method="dialog"><x-button value="yes">Yes</x-button></x-form></dialog>',
    );
    dialog.showModal();
    await aTimeout(0);
    await click(dialog.querySelector('x-button'));
    expect([dialog.open, dialog.returnValue]).to.eql([false, 'yes']);
  });
});

describe('<x-form> with an async rule', () => {
  async function mountChecked() {
    const form = await mountNative();
    const { calls, check } = manualCheck();
    form.field('email').validators = check;
    await typeInto(form.field('email'), 'a');
    await press('Enter');
    return { ...form, calls };
  }

  it('submits once the rule has passed, with the button that was pressed', async () => {
    const { host, calls, types, received } = await mountChecked();
    const submits = [];
    host.addEventListener('submit', (event) => submits.push(event));
    expect([types(), host.model.isValidating]).to.eql([[], true]);
    calls[0].resolve();
    expect(await received).to.include({ body: 'email=a&go=1' });
    expect([types(), submits.length, calls.length]).to.eql([['x-submit'], 1, 1]);
  });

  it('is refused when the rule fails', async () => {
    const { host, field, calls } = await mountChecked();
    calls[0].resolve('Taken');
    await oneEvent(host, 'x-invalid');
    await aTimeout(0);
    expect([errorOf(field('email')), host.model.isSubmitting]).to.eql(['Taken', false]);
  });

  it('is refused when the rule rejects, and asks again on the next submit', async () => {
    const { host, calls, types, received } = await mountChecked();
    await uncaughtErrors(() => calls[0].reject(new Error('offline')));
    expect([types(), host.model.isValidating]).to.eql([['x-invalid'], false]);
    await press('Enter');
    calls[1].resolve();
    expect(await received).to.include({ body: 'email=a&go=1' });
  });

  it('waits for the newest value, and aborts the check of the older', async () => {
    const { field, calls, types, received } = await mountChecked();
    await typeInto(field('email'), 'b');
    calls[0].resolve('Stale');
    await idle();
    expect([calls[0].signal.aborted, types(), errorOf(field('email'))]).to.eql([true, [], '']);
    calls[1].resolve();
    expect(await received).to.include({ body: 'email=b&go=1' });
  });

  it('gives up the check and the submit on reset', async () => {
    const { host, calls, types } = await mountChecked();
    host.reset();
    expect([calls[0].signal.aborted, host.model.isSubmitting, host.model.isValidating]).to.eql([
      true,
      false,
      false,
    ]);
    calls[0].resolve();
    expect([await sendCount(), types()]).to.eql([0, []]);
  });
});

it('says in the console why a form that posts with no action is not sent', async () => {
  const { host } = await mountForm('<form method="post"></form>');
  const [warn, warnings] = [console.warn, []];
  console.warn = (text) => warnings.push(text);
  host.requestSubmit();
  console.warn = warn;
  expect([await sendCount(), warnings]).to.eql([
    0,
    ['<x-form> has no action, so nothing was sent. action="" posts to this page.'],
  ]);
});

describe('<x-form fetch>', () => {
  it('posts as a browser would, and fires x-success', async () => {
    const { host, button, types } = await mountForm(
      '<x-textarea name="a" value="1&#10;é"></x-textarea><x-button name="go">Go</x-button>',
      'fetch action="/echo"',
    );
    host.addEventListener('x-submit', ({ detail }) => detail.formData.append('token', 't'));
    const answered = oneEvent(host, 'x-success');
    await click(button);
    const { response, data } = (await answered).detail;
    expect(data).to.include({
      method: 'POST',
      body: 'a=1%0D%0A%C3%A9&go=&token=t',
      accept: 'application/json',
    });
    expect([response.status, types()]).to.eql([200, ['x-submit', 'x-success']]);
  });

  it('sends a query for GET, and files as multipart', async () => {
    const { host, field } = await mountForm(
      '<input name="a" value="1"><input name="file" type="file">',
      'fetch action="/echo" method="get"',
    );
    host.requestSubmit();
    expect((await oneEvent(host, 'x-success')).detail.data.url).to.equal('/echo?a=1&file=');

    const transfer = new DataTransfer();
    transfer.items.add(new File(['the contents'], 'a.txt'));
    field('file').files = transfer.files;
    host.method = 'post';
    host.requestSubmit();
    expect((await oneEvent(host, 'x-success')).detail.data.body).to.include('the contents');
  });

  it("puts a server's errors on their fields, and the rest on the form", async () => {
    const errors = {
      'items[0][qty]': ['Too many', 'Really'],
      email: '<i>Taken</i>',
      city: 'Unknown',
      plan: 'Expired',
      '': 'Closed',
    };
    const { host, field } = await mountForm(
      '<x-input name="email" value="a" label="Email"></x-input><x-input name="items.0.qty" value="9" label="Qty"></x-input><label>City <input name="city"></label>',
      answering(422, { errors }),
    );
    host.requestSubmit();
    const { detail } = await oneEvent(host, 'x-error');
    await aTimeout(0);
    expect([detail.response.status, detail.errors.email]).to.eql([422, ['<i>Taken</i>']]);
    expect([
      errorOf(field('email')),
      errorOf(field('items.0.qty')),
      field('city').validationMessage,
    ]).to.eql(['<i>Taken</i>', 'Too many', 'Unknown']);
    expect(
      [...host.shadowRoot.querySelectorAll('p')].map((line) => line.textContent),
    ).to.have.members(['City: Unknown', 'plan: Expired', 'Closed']);
    expect([document.activeElement, field('email').value]).to.eql([field('email'), 'a']);
    await expect(host).to.be.accessible();

    await typeInto(field('email'), 'b');
    expect([errorOf(field('email')), errorOf(field('items.0.qty'))]).to.eql(['', 'Too many']);
    host.action = '/echo';
    host.requestSubmit();
    await oneEvent(host, 'x-success');
    expect([errorOf(host), errorOf(field('items.0.qty')), field('city').validationMessage]).to.eql([
      '',
      '',
      '',
    ]);
  });

  const notSent = 'The form could not be sent. Try again.';
  const noAnswer =
    'No answer came, but the form may have been received. Check before you send it again.';
  const failures = {
    'a server error': [answering(500, { errors: { email: 'Not for showing' } }), notSent],
    'a refusal without errors': [answering(403, 'No'), notSent],
    'a lost connection': ['fetch action="/echo?drop"', noAnswer],
    'a timeout': ['fetch action="/echo?hang" timeout="50"', noAnswer],
    "a gateway's timeout": [answering(504, { message: 'Endpoint request timed out' }), noAnswer],
  };
  for (const [failure, [attributes, message]] of Object.entries(failures)) {
    it(`says so after ${failure}, and keeps what was typed`, async () => {
      const { host, field, types } = await mountForm(content, attributes);
      await typeInto(field('email'), 'ada');
      await press('Enter');
      await until(() => errorOf(host));
      expect([types(), errorOf(host), errorOf(field('email'))]).to.eql([
        ['x-submit', 'x-error'],
        message,
        '',
      ]);
      expect([field('email').value, host.model.isSubmitting]).to.eql(['ada', false]);
    });
  }

  it('leaves the message to a listener that cancels x-error', async () => {
    const { host } = await mountForm('', answering(500, ''));
    host.addEventListener('x-error', (event) => event.preventDefault());
    host.requestSubmit();
    await oneEvent(host, 'x-error');
    await aTimeout(0);
    expect(errorOf(host)).to.equal('');
  });

  it('sends nothing if a submit listener cancels', async () => {
    const { host, types } = await mountForm('', 'fetch action="/echo"');
    host.parentNode.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    host.requestSubmit();
    expect([await sendCount(), types(), host.model.isSubmitting]).to.eql([0, ['x-submit'], false]);

    host.requestSubmit();
    await oneEvent(host, 'x-success');
    expect(await sendCount()).to.equal(1);
  });
});
