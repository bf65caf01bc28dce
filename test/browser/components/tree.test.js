import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { XTree } from 'tagwright/components/tree';
import { XTreeItem } from 'tagwright/components/tree-item';
import { until } from '../support/time.js';
import { reportedBy } from './overlay-support.js';
import {
  announcements,
  click,
  focusedNode,
  mount,
  namesOf,
  part,
  press,
  record,
  settle,
  type,
  typesOf,
  withRole,
} from './support.js';

const entry = (label, attributes = '', ...children) =>
  `<x-tree-item label="${label}" value="${label}" ${attributes}>${children.join('')}</x-tree-item>`;

const markup = (attributes = '') => `<x-tree label="Places" ${attributes}>
  ${entry('Africa', 'open', entry('Kenya', '', entry('Nairobi')), entry('Mali'))}
  ${entry('Asia', '', entry('Japan'))}
  ${entry('Antarctica', 'disabled', entry('Ross'))}
  ${entry('Éire')}
  ${entry('New Zealand')}
</x-tree>`;

const item = (label) => document.querySelector(`[label="${label}"]`);
const row = (label) => part(item(label), 'row');
const focused = async () => (await focusedNode()).name;

/** The name of what has focus after each key. */
async function walk(...keys) {
  const names = [];
  for (const key of keys) {
    await press(key);
    names.push(await focused());
  }
  return names;
}

async function holding(key, action) {
  await sendKeys({ down: key });
  await action();
  await sendKeys({ up: key });
}

describe('x-tree', () => {
  it('gives each item on view its own name, level and state', async () => {
    await mount(markup('value="Mali"'));
    expect(await namesOf('tree')).to.eql(['Places']);
    expect(
      (await withRole('treeitem')).map(({ name, level, expanded, selected }) => [
        name,
        level,
        expanded,
        selected,
      ]),
    ).to.eql([
      ['Africa', 1, true, false],
      ['Kenya', 2, false, false],
      ['Mali', 2, undefined, true],
      ['Asia', 1, false, false],
      ['Antarctica', 1, false, false],
      ['Éire', 1, undefined, false],
      ['New Zealand', 1, undefined, false],
    ]);
  });

  it('has the group of an open item inside that item', async () => {
    await mount(markup());
    const [africa] = await withRole('treeitem');
    expect(africa.children.filter(({ role }) => role === 'group')).to.have.length(1);
  });

  it('counts places among the siblings that are not hidden', async () => {
    const tree = await mount(markup());
    const place = (label) => `${row(label).ariaPosInSet}/${row(label).ariaSetSize}`;
    expect([place('Éire'), place('Mali')]).to.eql(['4/5', '2/2']);
    item('Asia').hidden = true;
    tree.append(item('Kenya'), item('Africa'));
    await settle();
    expect([place('Éire'), place('Mali'), row('Kenya').ariaLevel]).to.eql(['2/5', '1/1', '1']);
  });

  it('takes a slotted label, and leaves the icon out of the name', async () => {
    const tree = await mount(
      `<x-tree>${entry('A')}<x-tree-item><i slot="icon">*</i><b slot="label"> Bold </b></x-tree-item></x-tree>`,
    );
    tree.focus();
    await press('b', 'Enter');
    expect([(await focused()).trim(), tree.value]).to.eql(['Bold', 'Bold']);
  });

  it('is one stop for Tab, at the selected item', async () => {
    const page = await mount(
      `<div><button>Before</button>${markup('value="Mali"')}<button>After</button></div>`,
    );
    page.firstChild.focus();
    expect(await walk('Tab', 'ArrowUp', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.eql([
      'Mali',
      'Kenya',
      'After',
      'Mali',
      'Before',
    ]);
  });

  it('moves by Up, Down, Home and End without wrapping or selecting', async () => {
    const tree = await mount(markup());
    tree.focus();
    expect(
      await walk(
        'ArrowUp',
        'ArrowDown',
        'ArrowDown',
        'ArrowDown',
        'ArrowUp',
        'End',
        'ArrowDown',
        'Home',
      ),
    ).to.eql(['Africa', 'Kenya', 'Mali', 'Asia', 'Mali', 'New Zealand', 'New Zealand', 'Africa']);
    expect(tree.values).to.eql([]);
  });

  for (const [dir, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`opens, enters, leaves and closes with the side arrows (${dir})`, async () => {
      (await mount(markup(`dir="${dir}"`))).focus();
      const events = record(item('Kenya'), 'x-open', 'x-close');
      expect(await walk(inward, inward, inward, inward)).to.eql([
        'Kenya',
        'Kenya',
        'Nairobi',
        'Nairobi',
      ]);
      expect(await walk(outward, outward, outward, outward, outward)).to.eql([
        'Kenya',
        'Kenya',
        'Africa',
        'Africa',
        'Africa',
      ]);
      expect([typesOf(events), item('Africa').open, item('Nairobi').open]).to.eql([
        ['x-open', 'x-close'],
        false,
        false,
      ]);
    });
  }

  it('finds an item on view by its first letters, whatever their accents', async () => {
    const tree = await mount(markup());
    tree.focus();
    expect(await walk('a', 'a', 'Home', 'e', 'Home', 'j', 'Home')).to.eql([
      'Asia',
      'Antarctica',
      'Africa',
      'Éire',
      'Africa',
      'Africa',
      'Africa',
    ]);
    await type('new z');
    expect([await focused(), tree.value]).to.eql(['New Zealand', '']);
  });

  it('opens the siblings on *', async () => {
    const tree = await mount(markup());
    tree.focus();
    await press('*');
    expect([...tree.querySelectorAll('[open]')].map(({ label }) => label)).to.eql([
      'Africa',
      'Asia',
    ]);
  });

  it('selects on Space, and on Enter or a click opens as well', async () => {
    const tree = await mount(markup());
    const events = record(tree, 'x-change');
    item('Kenya').focus();
    await press('Space', 'Space');
    expect([tree.value, item('Kenya').open, events.length]).to.eql(['Kenya', false, 1]);
    await press('Enter');
    expect([item('Kenya').open, events.length]).to.eql([true, 1]);
    await click(row('Asia'));
    expect([tree.values, item('Asia').open, await focused()]).to.eql([['Asia'], true, 'Asia']);
    await click(part(item('Africa'), 'toggle'));
    expect([tree.value, item('Africa').open, events.length]).to.eql(['Asia', false, 2]);
    expect(item('Asia').matches(':state(selected)')).to.equal(true);
  });

  it('lets a disabled item be reached, and no more', async () => {
    const tree = await mount(markup());
    await click(row('Antarctica'));
    await press('Enter', 'Space', 'ArrowRight');
    expect(await focusedNode()).to.include({ name: 'Antarctica', disabled: true, expanded: false });
    item('Antarctica').show();
    await click(await settle().then(() => row('Ross')));
    expect(tree.values).to.eql([]);
  });

  it('has no selection when told so, and Enter is still a click', async () => {
    const tree = await mount(markup('selection="none" value="Mali"'));
    const clicks = record(item('Asia'), 'click');
    item('Asia').focus();
    await press('Enter', 'Space');
    expect([tree.values, clicks.length, item('Asia').open]).to.eql([[], 1, true]);
    expect(row('Mali').ariaSelected).to.equal(null);
  });

  it('knows items without a value by their path', async () => {
    const tree = await mount(markup().replace(/ value=".*?"/g, ''));
    await click(row('Mali'));
    expect(tree.value).to.equal('Africa/Mali');
  });

  it('takes values from a script in silence, in any order with its mode', async () => {
    const tree = await mount(markup());
    const events = record(tree, 'x-change');
    Object.assign(tree, { values: ['Japan', 'Mali', 7], selection: 'multiple' });
    expect([tree.values, tree.value, item('Japan').selected]).to.eql([
      ['Japan', 'Mali', '7'],
      'Japan',
      true,
    ]);
    tree.value = null;
    expect([tree.values, events]).to.eql([[], []]);
    expect(() => (tree.values = 'Mali')).to.throw('<x-tree> needs an array');
  });

  describe('with multiple selection', () => {
    const mountMultiple = () => mount(markup('selection="multiple"'));

    it('toggles on Space and on a click, and extends on a click with Shift', async () => {
      const tree = await mountMultiple();
      expect((await withRole('tree'))[0].multiselectable).to.equal(true);
      await click(row('Kenya'));
      await press('Space');
      await click(row('Mali'));
      await holding('Shift', () => click(row('Éire')));
      expect([tree.values, item('Kenya').open]).to.eql([['Mali', 'Asia', 'Éire'], false]);
    });

    it('toggles what Shift and an arrow move to', async () => {
      const tree = await mountMultiple();
      tree.focus();
      await press('Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
      expect([tree.values, await focused()]).to.eql([['Mali'], 'Kenya']);
    });

    it('selects from the last pick on Shift+Space', async () => {
      const tree = await mountMultiple();
      item('Asia').focus();
      await press('Space', 'ArrowUp', 'ArrowUp', 'Shift+Space');
      expect(tree.values).to.have.members(['Kenya', 'Mali', 'Asia']);
    });

    for (const [key, values] of [
      ['Home', ['Africa', 'Kenya', 'Mali']],
      ['End', ['Mali', 'Asia', 'Éire', 'New Zealand']],
    ]) {
      it(`selects to the end on Ctrl+Shift+${key}`, async () => {
        const tree = await mountMultiple();
        item('Mali').focus();
        await holding('Control', () => press(`Shift+${key}`));
        expect(tree.values).to.eql(values);
        expect(await focused()).to.equal(values.at(key === 'Home' ? 0 : -1));
      });
    }

    it('selects all that is enabled on Ctrl+A, and then none', async () => {
      const tree = await mountMultiple();
      const events = record(tree, 'x-change');
      tree.focus();
      await press('Control+a');
      expect(tree.values).to.have.length(8).and.include('Nairobi').and.not.include('Ross');
      await press('Control+a');
      expect([tree.values, events.length]).to.eql([[], 2]);
    });
  });

  describe('with a lazy item', () => {
    it('asks once, is busy until children come, and applies a waiting value', async () => {
      const tree = await mount(`<x-tree value="Oslo">${entry('Norway', 'lazy')}</x-tree>`);
      const events = record(tree, 'x-load');
      tree.focus();
      await press('ArrowRight', 'ArrowRight', 'ArrowDown');
      expect([row('Norway').ariaBusy, await announcements()]).to.eql(['true', ['Loading']]);
      item('Norway').innerHTML = entry('Oslo');
      await press('ArrowLeft', 'ArrowRight', 'ArrowRight');
      expect(await focusedNode()).to.include({ name: 'Oslo', selected: true });
      item('Oslo').hidden = true;
      await settle();
      expect([events.length, item('Norway').matches(':state(busy)')]).to.eql([1, false]);
    });

    it('asks again after a failure, and becomes a leaf when there is nothing', async () => {
      const tree = await mount('<x-tree></x-tree>');
      const events = record(tree, 'x-load');
      tree.innerHTML = entry('Norway', 'lazy open');
      await settle();
      item('Norway').hide();
      await click(row('Norway'));
      expect(events).to.have.length(2);
      item('Norway').lazy = false;
      expect((await focusedNode()).expanded).to.equal(undefined);
    });
  });

  describe('keeps focus', () => {
    const cases = {
      'on the next item when one is removed': ['Mali', () => item('Mali').remove(), 'Asia'],
      'on the one before when the last is removed': [
        'New Zealand',
        () => item('New Zealand').remove(),
        'Éire',
      ],
      'when its parent is removed': ['Kenya', () => item('Africa').remove(), 'Asia'],
      'on the parent that closes over it': ['Mali', () => item('Africa').hide(), 'Africa'],
      'when it is hidden': ['Asia', () => (item('Asia').hidden = true), 'Antarctica'],
      'on an item that is moved': ['Mali', (tree) => tree.append(item('Mali')), 'Mali'],
    };
    for (const [name, [from, change, to]] of Object.entries(cases)) {
      it(name, async () => {
        const tree = await mount(markup());
        await click(row(from));
        change(tree);
        expect(await focused()).to.equal(to);
      });
    }

    it('out of it when it is elsewhere, and still has a stop for Tab', async () => {
      await mount(`<div>${markup()}<button>After</button></div>`);
      await click(row('Mali'));
      await press('Tab');
      item('Africa').remove();
      expect(await focused()).to.equal('After');
      expect(await walk('Shift+Tab')).to.eql(['Asia']);
    });
  });

  it('leaves keys and clicks to a field inside an item', async () => {
    const tree = await mount(
      `<x-tree><x-tree-item><input slot="label"></x-tree-item>${entry('Bee')}</x-tree>`,
    );
    await click(tree.querySelector('input'));
    await type('b *');
    expect([tree.querySelector('input').value, tree.values]).to.eql(['b *', []]);
  });

  it('scrolls to the row of an item whose children fill the view', async () => {
    const leaves = Array.from({ length: 40 }, (_, index) => entry(`Leaf ${index}`));
    const tree = await mount(
      `<x-tree style="height: 200px; overflow: auto">${entry('Top', 'open', ...leaves)}</x-tree>`,
    );
    item('Leaf 20').focus();
    await until(() => tree.scrollTop > 0);
    await press('ArrowLeft');
    expect(tree.scrollTop).to.equal(0);
  });

  it('renders only what a change concerns, among 3,000 items', async () => {
    const leaves = (branch) =>
      Array.from({ length: 1000 }, (_, index) => entry(`${branch}${index}`));
    const tree = await mount(
      `<x-tree>${entry('A', 'open', ...leaves('a'))}${entry('B', '', ...leaves('b'), ...leaves('c'))}</x-tree>`,
    );
    expect(item('b0').shadowRoot.childElementCount).to.equal(0);
    await click(row('a0'));
    const updated = new Set();
    for (const one of tree.querySelectorAll('x-tree-item'))
      one.addController({ hostUpdated: () => updated.add(one.label) });
    await press('ArrowDown', 'Space');
    expect([...updated]).to.have.members(['a0', 'a1']);
  });

  it('works under another prefix when items are defined first', async () => {
    const tree = await mount(markup('value="Mali"').replaceAll('x-tree', 'my-tree'));
    XTreeItem.define('my-tree-item');
    await settle();
    XTree.define('my-tree');
    tree.focus();
    expect(await focusedNode()).to.include({ name: 'Mali', level: 2, selected: true });
  });

  it('says so when it does not know a mode', async () => {
    const [error] = await reportedBy(() => mount(markup('selection="many"')));
    expect(error).to.include('<x-tree> has no selection "many"');
  });

  it('says so when an item has bare text', async () => {
    const errors = await reportedBy(() =>
      mount('<x-tree><x-tree-item>Text</x-tree-item></x-tree>'),
    );
    expect(errors).to.eql(['<x-tree-item> takes its text from label or slot="label".']);
  });
});
