// Children as frameworks and the authors of components hand them over.
import { expect } from '@open-wc/testing';
import 'tagwright/components/accordion';
import 'tagwright/components/card';
import 'tagwright/components/menu';
import 'tagwright/components/tabs';
import 'tagwright/components/tree';
import { boxOf, hasFocus, mountAll } from './overlay-support.js';
import { click, part, press, settle } from './support.js';

const slotOf = (markup) => markup.match(/^<[^>]*( slot="\w+")/)?.[1] ?? '';

/** Each way shows `tag` with these children, and gives it as `parent`. */
const ways = {
  'in wrappers': (tag, children) =>
    mountAll(
      `<${tag} id="parent">${children
        .map(
          (child) =>
            `<div style="display: contents"${slotOf(child)}>${child.replace(slotOf(child), '')}</div>`,
        )
        .join('')}</${tag}>`,
    ),

  async 'through slots'(tag, children) {
    const named = await mountAll(`<div id="host">${children.join('')}</div>`);
    const root = named.host.attachShadow({ mode: 'open' });
    const slots = ['tab', 'trigger'].map((name) => `<slot name="${name}" slot="${name}"></slot>`);
    root.innerHTML = `<${tag}>${slots.join('')}<slot></slot></${tag}>`;
    await settle();
    return { ...named, parent: root.firstChild };
  },
};

for (const [way, mountIn] of Object.entries(ways)) {
  describe(`children ${way}`, () => {
    it('are tabs and panels, also as they come and go', async () => {
      const { parent, one, two, first, second, inner } = await mountIn('x-tabs', [
        '<x-tab id="one" slot="tab">One</x-tab>',
        '<x-tab id="two" slot="tab">Two</x-tab>',
        '<x-tab-panel id="first"><x-tabs id="inner"><x-tab slot="tab" value="own">A</x-tab></x-tabs></x-tab-panel>',
        '<x-tab-panel id="second">Second</x-tab-panel>',
      ]);
      await click(one);
      await press('ArrowRight');
      expect([parent.value, inner.value]).to.eql(['1', 'own']);
      expect([first.checkVisibility(), second.checkVisibility()]).to.eql([false, true]);
      const three = two.insertAdjacentElement('afterend', two.cloneNode(true));
      await settle();
      await press('End');
      expect([parent.value, hasFocus(three)]).to.eql(['2', true]);
      three.hidden = true;
      await settle();
      two.remove();
      await settle();
      expect(one.selected).to.be.true;
    });

    it('are the sections of an accordion', async () => {
      const { one, two, inner } = await mountIn('x-accordion', [
        '<x-details id="one" label="One" open><p><x-details id="inner" open></x-details></p></x-details>',
        '<x-details id="two" label="Two"></x-details>',
      ]);
      one.focus();
      await press('ArrowDown', 'Enter');
      expect([one.open, two.open, inner.open]).to.eql([false, true, true]);
    });

    it('are the items of a tree', async () => {
      const { parent } = await mountIn('x-tree', [
        '<x-tree-item label="docs"></x-tree-item>',
        '<x-tree-item label="src"><div><x-tree-item label="index.ts"></x-tree-item></div></x-tree-item>',
      ]);
      parent.focus();
      await press('ArrowDown', 'ArrowRight', 'ArrowRight', 'Space');
      expect(parent.value).to.equal('src/index.ts');
    });

    it('are the trigger and the radio items of a menu', async () => {
      const { parent, trigger, one, two, other } = await mountIn('x-menu', [
        '<button id="trigger" slot="trigger" style="margin: 5em">Sort</button>',
        '<x-menu-item id="one" type="radio" checked>Name</x-menu-item>',
        '<x-menu-item id="two" type="radio">Date</x-menu-item>',
        '<hr>',
        '<x-menu-item id="other" type="radio" checked>Ascending</x-menu-item>',
      ]);
      trigger.focus();
      await press('Enter');
      expect(trigger.ariaExpanded).to.equal('true');
      expect(boxOf(part(parent, 'menu')).left).to.equal(boxOf(trigger).left);
      await press('ArrowDown', 'Enter');
      expect([one.checked, two.checked, other.checked]).to.eql([false, true, true]);
    });
  });
}

it('a slot that is passed on takes no room while it is empty', async () => {
  const { host } = await mountAll('<div id="host">Text</div>');
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = '<x-card><slot></slot><slot name="footer" slot="footer"></slot></x-card>';
  await settle();
  expect(part(root.firstChild, 'footer').hidden).to.be.true;
  host.insertAdjacentHTML('beforeend', '<p slot="footer">Note</p>');
  await settle();
  expect(part(root.firstChild, 'footer').hidden).to.be.false;
});
