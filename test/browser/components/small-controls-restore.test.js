import { expect, oneEvent } from '@open-wc/testing';
import { entriesOf } from './small-controls.js';
import { mount, part, settle } from './support.js';
import { sendKeys } from '@web/test-runner-commands';

it('going Back restores a switch, a slider and a rating, but not a one-time code', async () => {
  const page = new URL('small-controls-restore.html', import.meta.url).href;
  const frame = await mount('<iframe></iframe>');
  async function load(navigate) {
    const loaded = oneEvent(frame, 'load');
    navigate(frame.contentWindow);
    await loaded;
    await settle();
    return frame.contentDocument.forms[0];
  }

  const form = await load(({ location }) => location.replace(page));
  for (const [name, key] of Object.entries({
    switch: 'Space',
    range: 'PageUp',
    rating: '4',
    code: '7',
  })) {
    form.elements[name].focus();
    await sendKeys({ press: key });
  }
  const kept = ['switch=on', 'range=10', 'range=100', 'rating=4'];
  expect(entriesOf(form)).to.eql([...kept, 'code=7']);

  await load(({ location }) => location.assign(`${page}?next`));
  const restored = await load(({ history }) => history.back());
  expect(entriesOf(restored)).to.eql([...kept, 'code=']);
  expect(part(restored.elements.code, 'control').value).to.equal('');
});
