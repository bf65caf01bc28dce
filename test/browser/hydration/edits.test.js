import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { compose, click, press, type } from '../controls/suite/page.js';
import { settle, show } from './support/page.js';

async function showForm() {
  const page = await show('natives');
  const events = [];
  const onEvent = ({ type, target }) => events.push(`${type} ${target.name} ${target.value}`);
  const form = page.find('form');
  return {
    ...page,
    form,
    events,
    controls: form.elements,
    async hydrate(data) {
      page.hydrate({ onEvent, ...data });
      await settle();
    },
  };
}

describe('what was entered in native controls before hydrate()', () => {
  it('is nothing to report if nothing was touched', async () => {
    const { hydrate, events, controls } = await showForm();
    await hydrate({ text: 'Browser' });
    expect(events).to.eql([]);
    expect(controls.text.value).to.equal('Browser');
  });

  for (const name of ['text', 'live', 'area']) {
    it(`keeps its text, focus, caret and undo history, in "${name}"`, async () => {
      const { hydrate, events, controls } = await showForm();
      const control = controls[name];
      control.focus();
      await press('Home');
      await type('My ');
      await hydrate({ text: 'Browser' });
      expect(events).to.eql([`input ${name} My Server`]);
      expect(document.activeElement === control).to.equal(true);
      expect([control.value, control.selectionStart]).to.eql(['My Server', 3]);
      expect(Object.hasOwn(control, 'value')).to.equal(false);
      document.execCommand('undo');
      expect(control.value).to.be.oneOf(['Server', 'MyServer']);
    });
  }

  it('fires change once, whether the field was left before or after', async () => {
    const { hydrate, events, controls } = await showForm();
    controls.text.select();
    controls.text.focus();
    await press('Backspace', 'Tab', 'a');
    await hydrate();
    await press('Tab');
    expect(events).to.eql(['input text ', 'change text ', 'input live a', 'change live a']);
  });

  it('keeps text that is not yet a number', async () => {
    const { hydrate, controls } = await showForm();
    controls.number.focus();
    await press('End', 'e');
    await hydrate();
    await press('2');
    expect(controls.number.value).to.equal('1e2');
  });

  it('goes on composing', async () => {
    const { hydrate, controls } = await showForm();
    controls.text.focus();
    await press('End');
    controls.text.addEventListener('input', () => hydrate({ text: 'Browser' }), { once: true });
    await compose('に', 'にほ', '日本');
    expect(controls.text.value).to.equal('Server日本');
  });

  it('keeps ticks, choices and files, and reports each once', async () => {
    const { hydrate, events, controls, form, lost } = await showForm();
    const transfer = new DataTransfer();
    transfer.items.add(new File([], 'a.txt'));
    controls.file.files = transfer.files;
    for (const control of [controls.off, controls.on, controls.radio[1]]) await click(control);
    controls.select.focus();
    await sendKeys({ press: 'b' });
    controls.range.focus();
    await press('End');
    const entries = () => [...new FormData(form)].map(([name, it]) => `${name}=${it.name ?? it}`);
    const before = entries();
    await hydrate();
    expect(before).to.include.members(['off=on', 'radio=b', 'select=b', 'range=100', 'file=a.txt']);
    expect(entries()).to.eql(before);
    expect(events.map((event) => event.split(' ', 2).join(' '))).to.eql(
      ['range', 'file', 'off', 'on', 'radio', 'select'].flatMap((name) => [
        `input ${name}`,
        `change ${name}`,
      ]),
    );
    expect(lost()).to.eql([]);
  });

  it('keeps open what was opened', async () => {
    const { hydrate, find } = await showForm();
    await click(find('summary'));
    await hydrate();
    expect(find('details').open).to.equal(true);
  });

  it('waits for a part whose value comes late', async () => {
    const page = await show('late');
    const [heard, ready] = [[], Promise.withResolvers()];
    page.find('input').focus();
    await press('End', '1');
    page.hydrate({ isReady: ready.promise, onInput: ({ target }) => heard.push(target.value) });
    await press('2');
    ready.resolve();
    await settle();
    expect(heard).to.eql(['Server12']);
    expect(page.find('input').value).to.equal('Server12');
    expect(page.lost()).to.eql([]);
  });
});
