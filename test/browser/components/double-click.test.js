import { expect, nextFrame } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import 'tagwright/components/alert';
import 'tagwright/components/combobox';
import 'tagwright/components/field-array';
import 'tagwright/components/file';
import 'tagwright/components/tag';
import 'tagwright/components/tag-input';
import 'tagwright/components/toast';
import { withoutMotion } from '../support/browser.js';
import { until } from '../support/time.js';
import { centreOf, click, mount, part, parts, press, record, settle } from './support.js';

const thrice = (markup) => `<div>${markup.repeat(3)}</div>`;
const own = (host) => parts(host, 'remove');
const ofChildren = (selector, name) => (host) =>
  [...host.querySelectorAll(selector)].map((child) => part(child, name));

/** Each has three items of one size, so that the next button takes the place of the last. */
const lists = {
  'x-tag-input': { markup: '<x-tag-input value="1,2,3"></x-tag-input>', buttons: own },
  'x-combobox': { markup: '<x-combobox multiple value="1,2,3"></x-combobox>', buttons: own },
  'x-field-array': {
    markup: `<x-field-array name="rows" initial-rows="3">
      <template><input name="a"></template>
    </x-field-array>`,
    buttons: own,
  },
  'x-file': {
    markup: '<x-file multiple></x-file>',
    prepare: (host) => (host.files = ['1', '2', '3'].map((name) => new File(['a'], name))),
    buttons: own,
  },
  'x-tag': {
    markup: thrice('<x-tag removable>Tag</x-tag>'),
    prepare: (host) => host.addEventListener('x-remove', ({ target }) => target.remove()),
    buttons: ofChildren('x-tag', 'remove'),
  },
  'x-alert': {
    markup: thrice('<x-alert closable>News</x-alert>'),
    buttons: ofChildren('x-alert:not([hidden])', 'close-button'),
  },
  'x-toast': {
    markup: thrice('<x-toast open duration="0">News</x-toast>'),
    buttons: ofChildren('x-toast[open]', 'close-button'),
  },
};

async function doubleClick(element) {
  await nextFrame();
  await executeServerCommand('double-click', centreOf(element));
  await settle();
}

describe('a double click on a remove button', () => {
  withoutMotion();

  for (const [tag, { markup, prepare, buttons }] of Object.entries(lists)) {
    it(`removes one item of ${tag}, and a click or a key then removes the next`, async () => {
      const host = await mount(markup);
      prepare?.(host);
      await until(() => buttons(host).length === 3);
      await nextFrame();
      await nextFrame();
      await doubleClick(buttons(host)[1]);
      expect(buttons(host)).to.have.length(2);
      await click(buttons(host)[0]);
      expect(buttons(host)).to.have.length(1);
      buttons(host)[0].focus();
      await press('Enter');
      expect(buttons(host)).to.have.length(0);
    });
  }

  it('presses nothing else that moves under the pointer, and spares later double clicks', async () => {
    const host = await mount(`<div>
      <x-alert closable>News</x-alert><button style="width: 100%; height: 10em">Delete</button>
    </div>`);
    const events = record(host.lastElementChild, 'click', 'dblclick');
    await doubleClick(part(host.firstElementChild, 'close-button'));
    expect([host.firstElementChild.hidden, events.length]).to.eql([true, 0]);
    await doubleClick(host.lastElementChild);
    expect(events).to.have.length(3);
  });
});
