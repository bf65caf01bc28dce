import { expect, fixture } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { until } from '../support/time.js';
import './kinds.js';
import { accessibleNodes, click, press, settle, type } from './suite/page.js';

const options = `
  <x-option value="apple">Apple</x-option>
  <x-optgroup label="Berries">
    <x-option value="black" disabled>Blackberry</x-option>
    <x-option value="blue">Blueberry</x-option>
  </x-optgroup>
  <x-optgroup label="Sold out" disabled><x-option value="cherry">Cherry</x-option></x-optgroup>
  <x-option value="eclair">Éclair</x-option>
  <x-option value="icecream">Ice cream</x-option>
  <x-option value="icetea">Ice tea</x-option>`;

describe('<x-select>', () => {
  let dialog, select, events;
  const isOpen = () => select.shadowRoot.querySelector('[part=listbox]').matches(':popover-open');
  const active = () => select.querySelector(':state(active)')?.value;
  const option = (value) => select.querySelector(`[value=${value}]`);

  async function mount(attributes = '') {
    dialog = await fixture(
      `<dialog><x-select aria-label="Food" ${attributes}>${options}</x-select><button>Next</button></dialog>`,
    );
    select = dialog.firstChild;
    events = [];
    for (const type of ['input', 'change', 'x-open', 'x-close'])
      select.addEventListener(type, () => events.push(type));
    dialog.showModal();
    select.focus();
  }

  it('opens and closes on a click', async () => {
    await mount();
    await click(select);
    expect([isOpen(), active(), select.matches(':state(open)')]).to.eql([true, 'apple', true]);
    await click(select);
    expect([isOpen(), events]).to.eql([false, ['x-open', 'x-close']]);
  });

  for (const key of ['Space', 'Enter', 'Alt+ArrowDown', 'F4']) {
    it(`opens on ${key}`, async () => {
      await mount();
      await press(key);
      expect([isOpen(), events]).to.eql([true, ['x-open']]);
    });
  }

  it('takes a clicked option and keeps focus, but ignores a disabled one', async () => {
    await mount();
    await click(select);
    await click(option('cherry'));
    expect([isOpen(), select.value]).to.eql([true, 'apple']);
    await click(option('blue'));
    expect([isOpen(), select.value, select.matches(':focus')]).to.eql([false, 'blue', true]);
    expect(events).to.eql(['x-open', 'x-close', 'input', 'change']);
  });

  it('follows the pointer, but not one that the list moves under', async () => {
    await mount();
    await press('Space');
    const { x, y, height } = option('blue').getBoundingClientRect();
    for (const offset of [10, 20, 30]) {
      const position = [x + offset, y + height / 2].map(Math.round);
      await sendMouse({ type: 'move', position });
    }
    await until(() => active() === 'blue');
    await press('ArrowDown');
    // As Safari does some time after any layout.
    option('blue').dispatchEvent(new PointerEvent('pointermove', { bubbles: true }));
    await settle();
    expect(active()).to.equal('eclair');
  });

  it('shows its list just below itself', async () => {
    await mount();
    await press('Space');
    const list = select.shadowRoot.querySelector('[part=listbox]');
    await until(() => getComputedStyle(list).opacity === '1');
    const [box, field] = [list, select.shadowRoot.querySelector('[part~=control]')].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(box.left).to.be.closeTo(field.left, 1);
    expect(box.top - field.bottom).to.be.within(0, 10);
    expect(box.height).to.be.above(100);
  });

  it('takes the active option on Shift+Tab', async () => {
    await mount();
    select.before(document.createElement('input'));
    await press('Space', 'ArrowDown', 'Shift+Tab');
    expect([isOpen(), select.value]).to.eql([false, 'blue']);
  });

  for (const key of ['Enter', 'Tab']) {
    it(`moves past what is disabled, and changes only on ${key}`, async () => {
      await mount();
      await press('Space', 'ArrowDown', 'ArrowDown');
      expect([active(), select.value]).to.eql(['eclair', 'apple']);
      await press(key);
      expect([isOpen(), select.value, select.matches(':focus')]).to.eql([
        false,
        'eclair',
        key === 'Enter',
      ]);
    });
  }

  for (const [letters, value] of [
    ['e', 'eclair'],
    ['ice t', 'icetea'],
    ['ii', 'icetea'],
    ['bl', 'blue'],
    ['c', 'apple'],
  ]) {
    it(`goes to ${value} on typing "${letters}"`, async () => {
      await mount();
      await press('Space');
      await type(letters);
      expect([isOpen(), active()]).to.eql([true, value]);
    });
  }

  it('spends Escape on the list, and leaves the next one to the dialog', async () => {
    await mount();
    for (const type of ['cancel', 'close', 'x-open', 'x-close'])
      dialog.addEventListener(type, () => events.push(`dialog ${type}`));
    await press('Space', 'ArrowDown', 'Escape');
    expect([isOpen(), dialog.open, select.value, events]).to.eql([
      false,
      true,
      'apple',
      ['x-open', 'x-close'],
    ]);
    await press('Escape');
    expect(dialog.open).to.equal(false);
  });

  it('closes on a click elsewhere, on being disabled and on being moved', async () => {
    await mount();
    for (const close of [
      () => click(document.documentElement),
      () => dialog.prepend(select),
      () => (select.disabled = true),
    ]) {
      select.showPicker();
      expect(isOpen()).to.equal(true);
      await close();
      await settle();
      expect([isOpen(), select.matches(':state(open)')]).to.eql([false, false]);
    }
  });

  it('with multiple, is a drop-down that toggles options and stays open', async () => {
    await mount('multiple');
    await press('ArrowDown', 'Space', 'ArrowDown', 'Enter');
    await click(option('icetea'));
    await click(option('apple'));
    expect([isOpen(), select.values]).to.eql([true, ['blue', 'icetea']]);
    expect(events.filter((type) => type === 'change')).to.have.length(4);
    const tags = [...select.shadowRoot.querySelectorAll('[part=tag]')];
    expect(tags.map((tag) => tag.textContent)).to.eql(['Blueberry', 'Ice tea']);
  });

  it('with a placeholder, starts with nothing chosen', async () => {
    await mount('placeholder="Choose" required');
    expect([select.selectedIndex, select.validity.valueMissing]).to.eql([-1, true]);
    expect(select.shadowRoot.querySelector('[part=value]').textContent).to.equal('Choose');
  });

  it('announces its open list', async () => {
    await mount('value="blue"');
    await press('Space');
    const nodes = await accessibleNodes({ interestingOnly: false });
    const named = (name) => nodes.find((node) => node.role === 'option' && node.name === name);
    expect(nodes.find(({ role }) => role === 'combobox')).to.include({
      name: 'Food',
      expanded: true,
    });
    expect(named('Blueberry')).to.include({ selected: true });
    expect(named('Cherry')).to.include({ disabled: true });
  });
});
