import { expect, nextFrame } from '@open-wc/testing';
import 'tagwright/components/form';
import 'tagwright/components/input';
import { XTab } from 'tagwright/components/tab';
import { XTabPanel } from 'tagwright/components/tab-panel';
import { XTabs } from 'tagwright/components/tabs';
import {
  click,
  focusedElement,
  focusedNode,
  mount,
  namesOf,
  part,
  press,
  record,
  settle,
  withRole,
} from './support.js';
import { reportedBy } from './overlay-support.js';

const markup = (attributes = '', names = ['One', 'Two', 'Three', 'Four'], prefix = 'x') => `
  <${prefix}-tabs label="Numbers" ${attributes}>
    ${names.map((name) => `<${prefix}-tab slot="tab" value="${name}" ${name === 'Three' ? 'disabled' : ''}>${name}</${prefix}-tab>`).join('')}
    ${names
      .map((name) => `<${prefix}-tab-panel value="${name}">About ${name}</${prefix}-tab-panel>`)
      .reverse()
      .join('')}
  </${prefix}-tabs>`;

const byOrder = `<x-tabs>
  <x-tab slot="tab">A</x-tab><x-tab-panel>a</x-tab-panel>
  <x-tab slot="tab">B</x-tab><x-tab-panel>b</x-tab-panel>
</x-tabs>`;

const tab = (name) =>
  [...document.querySelectorAll('[slot=tab]')].find((one) => one.textContent === name);
const shown = (tabs) =>
  [...tabs.querySelectorAll('x-tab-panel')]
    .filter((panel) => panel.checkVisibility())
    .map((panel) => panel.textContent);

/** The value after each key. */
async function walk(tabs, ...keys) {
  const values = [];
  for (const key of keys) {
    await press(key);
    values.push(tabs.value);
  }
  return values;
}

describe('x-tabs', () => {
  it('is a named list of tabs, with one panel that its tab names', async () => {
    const tabs = await mount(markup('value="Two"'));
    expect(await namesOf('tablist')).to.eql(['Numbers']);
    expect(
      (await withRole('tab')).map(({ name, selected, disabled }) => [name, selected, !!disabled]),
    ).to.eql([
      ['One', false, false],
      ['Two', true, false],
      ['Three', false, true],
      ['Four', false, false],
    ]);
    expect(await namesOf('tabpanel')).to.eql(['Two']);
    expect(shown(tabs)).to.eql(['About Two']);
    expect(part(tab('Two'), 'control').ariaControlsElements[0].value).to.equal('Two');
    tab('Two').textContent = 'Deux';
    expect(await namesOf('tabpanel')).to.eql(['Deux']);
  });

  it('writes nothing to the markup', async () => {
    const tabs = await mount(byOrder);
    await click(tab('B'));
    expect(tabs.outerHTML).to.equal(byOrder);
  });

  it('is one stop for Tab, at the chosen tab, and then the panel', async () => {
    const page = await mount(`<div><button>Before</button>${markup('value="Two"')}</div>`);
    page.firstChild.focus();
    await press('Tab');
    expect(await focusedNode()).to.include({ role: 'tab', name: 'Two' });
    await press('Tab');
    expect(await focusedNode()).to.include({ role: 'tabpanel', name: 'Two' });
    await press('Shift+Tab', 'Shift+Tab');
    expect((await focusedNode()).name).to.equal('Before');
  });

  it('follows the arrows, Home and End, wrapping and passing over a disabled tab', async () => {
    const tabs = await mount(markup());
    const events = record(tabs, 'x-change');
    tabs.focus();
    expect(
      await walk(
        tabs,
        'ArrowRight',
        'ArrowRight',
        'ArrowRight',
        'ArrowLeft',
        'Home',
        'Home',
        'End',
        'ArrowDown',
      ),
    ).to.eql(['Two', 'Four', 'One', 'Four', 'One', 'One', 'Four', 'Four']);
    expect(events).to.have.length(6);
    expect((await focusedNode()).name).to.equal('Four');
  });

  it('turns the arrows round from right to left', async () => {
    const tabs = await mount(markup('dir="rtl"'));
    tabs.focus();
    expect(await walk(tabs, 'ArrowLeft', 'ArrowRight')).to.eql(['Two', 'One']);
  });

  it('takes Up and Down when vertical', async () => {
    const tabs = await mount(markup('orientation="vertical"'));
    tabs.focus();
    expect(await walk(tabs, 'ArrowDown', 'ArrowRight', 'ArrowUp')).to.eql(['Two', 'Two', 'One']);
    expect((await withRole('tablist'))[0].orientation).to.equal('vertical');
  });

  it('waits for Enter or Space when manual, and is entered again at the chosen tab', async () => {
    const tabs = await mount(markup('activation="manual"'));
    tabs.focus();
    expect(await walk(tabs, 'ArrowRight', 'Enter', 'End', 'Space', 'Home')).to.eql([
      'One',
      'Two',
      'Two',
      'Four',
      'Four',
    ]);
    await press('Tab');
    expect((await focusedNode()).role).to.equal('tabpanel');
    await press('Shift+Tab');
    expect(await focusedNode()).to.include({ role: 'tab', name: 'Four' });
  });

  it('fires x-change for a click on another tab, and for nothing else', async () => {
    const tabs = await mount(markup());
    const [events, outside] = [record(tabs, 'x-change'), record(tabs.parentNode, 'x-change')];
    tabs.value = 'Four';
    for (const name of ['Four', 'Three', 'Two']) await click(tab(name));
    expect([events.length, outside.length, tabs.value]).to.eql([1, 0, 'Two']);
    expect(tab('Two').matches(':state(selected)')).to.equal(true);
  });

  it('pairs by order without values, and keeps the chosen tab when they are reordered', async () => {
    const tabs = await mount(byOrder);
    await click(tab('B'));
    expect([tabs.value, shown(tabs)]).to.eql(['1', ['b']]);
    tabs.prepend(tab('B'), tab('B').nextSibling);
    await settle();
    expect([tabs.value, shown(tabs)]).to.eql(['0', ['b']]);
    expect(await focusedNode()).to.include({ role: 'tab', name: 'B' });
    tabs.value = 1;
    expect(shown(tabs)).to.eql(['a']);
  });

  it('keeps a value until its tab arrives, and starts over when it is cleared', async () => {
    const tabs = await mount(markup('value="Five"'));
    expect(tabs.value).to.equal('One');
    tabs.insertAdjacentHTML(
      'beforeend',
      '<x-tab slot="tab" value="Five">Five</x-tab><x-tab-panel>5</x-tab-panel>',
    );
    await settle();
    expect(shown(tabs)).to.eql(['5']);
    tabs.value = null;
    expect(tabs.value).to.equal('One');
  });

  it('stays where it is when a tab is put in front', async () => {
    const tabs = await mount(markup());
    tabs.insertAdjacentHTML('afterbegin', '<x-tab slot="tab" value="Zero">Zero</x-tab>');
    await settle();
    expect(tabs.value).to.equal('One');
  });

  it('hands the choice and focus to a neighbour when the tab goes or is hidden', async () => {
    const tabs = await mount(markup());
    await click(tab('Two'));
    tab('Two').remove();
    expect([(await focusedNode()).name, shown(tabs)]).to.eql(['Four', ['About Four']]);
    tab('Four').hidden = true;
    expect([(await focusedNode()).name, shown(tabs)]).to.eql(['One', ['About One']]);
  });

  it('carries focus to the new panel when a button in the old one switches', async () => {
    const tabs = await mount(byOrder.replace('>a<', '><button>Next</button><'));
    tabs.querySelector('button').addEventListener('click', () => (tabs.value = '1'));
    await click(tabs.querySelector('button'));
    expect(await focusedNode()).to.include({ role: 'tabpanel', name: 'B' });
  });

  it('does not take back focus that the user has put away', async () => {
    const tabs = await mount(markup());
    await click(tab('Two'));
    await click([700, 500]);
    tab('Two').remove();
    await settle();
    expect(tabs.matches(':focus-within')).to.equal(false);
  });

  it('leaves a button inside a tab, and a field in a panel, to themselves', async () => {
    const tabs = await mount(markup());
    tabs.querySelector('x-tab-panel[value=One]').innerHTML = '<input>';
    tab('Two').insertAdjacentHTML('beforeend', '<button>Close</button>');
    const closed = record(tabs.querySelector('button'), 'click');
    await click(tabs.querySelector('button'));
    await press('Enter', 'End');
    tabs.querySelector('input').focus();
    await press('ArrowRight');
    expect([tabs.value, closed.length]).to.eql(['One', 2]);
  });

  it('keeps nested sets apart', async () => {
    const outer = await mount(markup());
    outer.querySelector('x-tab-panel[value=One]').innerHTML = byOrder;
    const inner = outer.querySelector('x-tabs');
    inner.focus();
    await settle();
    await press('End');
    expect([outer.value, inner.value]).to.eql(['One', '1']);
    expect(await namesOf('tabpanel')).to.eql(['One', 'B']);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`scrolls the chosen tab into view, and not the page (${dir})`, async () => {
      const names = Array.from({ length: 12 }, (_, index) => `Chapter${index}`);
      const page = await mount(
        `<div style="width: 320px; padding-top: 3000px" dir="${dir}">${markup('value="Chapter9"', names)}</div>`,
      );
      const tabs = page.firstElementChild;
      const isOnView = async (name) => {
        await nextFrame();
        await nextFrame();
        const [inner, outer] = [tab(name), page].map((one) => one.getBoundingClientRect());
        return inner.left >= outer.left && inner.right <= outer.right;
      };
      expect([await isOnView('Chapter9'), await isOnView('Chapter1')]).to.eql([true, false]);
      tabs.value = 'Chapter1';
      expect(await isOnView('Chapter1')).to.equal(true);
      expect([page.scrollWidth, scrollY]).to.eql([320, 0]);
    });
  }

  it('shows the tab with the first error of a form, through nested sets', async () => {
    const form = await mount(`<x-form>${markup()}</x-form>`);
    form.querySelector('x-tab-panel[value=Four]').innerHTML = byOrder.replace(
      '>b<',
      '><x-input name="city" label="City" required></x-input><',
    );
    await settle();
    form.form.requestSubmit();
    expect((await focusedNode()).name).to.match(/^City/);
    expect(focusedElement().checkVisibility()).to.equal(true);
  });

  for (const [prefix, order] of [
    ['parent-first', [0, 1, 2]],
    ['parent-last', [2, 1, 0]],
  ]) {
    it(`works under another prefix, defined ${prefix}`, async () => {
      const tabs = await mount(markup('value="Two"', undefined, prefix));
      for (const index of order) {
        const [name, Tag] = Object.entries({ tabs: XTabs, tab: XTab, 'tab-panel': XTabPanel })[
          index
        ];
        Tag.define(`${prefix}-${name}`);
        await settle();
      }
      expect(await namesOf('tabpanel')).to.eql(['Two']);
      await click(tab('Four'));
      expect(tabs.value).to.equal('Four');
    });
  }

  it('fires once after being moved ten times', async () => {
    const tabs = await mount(markup('value="Two"'));
    const events = record(tabs, 'x-change');
    for (let move = 0; move < 10; move++) tabs.parentNode.append(tabs);
    tabs.focus();
    expect(await walk(tabs, 'ArrowRight')).to.eql(['Four']);
    expect(events).to.have.length(1);
  });

  it('says so when it does not know a keyword', async () => {
    const errors = await reportedBy(() => mount(markup('activation="lazy" orientation="up"')));
    expect(errors.join()).to.include('activation "lazy"').and.include('orientation "up"');
  });

  it('says so when a tab lacks its slot', async () => {
    const errors = await reportedBy(() => mount('<x-tabs><x-tab>A</x-tab></x-tabs>'));
    expect(errors).to.eql(['<x-tab> needs slot="tab" to be in the row of tabs.']);
  });
});
