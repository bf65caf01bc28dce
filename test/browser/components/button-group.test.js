import { expect } from '@open-wc/testing';
import 'tagwright/components/button';
import 'tagwright/components/button-group';
import { focusedNode, mount, namesOf, part, press, settle } from './support.js';

const buttons = `<x-button>Cut</x-button><x-button disabled>Copy</x-button>
  <span><button>Paste</button></span><x-button>Undo</x-button>`;

async function mountGroup(attributes) {
  const page = await mount(`<div><button>Before</button>
    <x-button-group label="Edit" ${attributes}>${buttons}</x-button-group><button>After</button></div>`);
  page.firstChild.focus();
  return page.children[1];
}

/** The name of what has focus after each key. */
async function visit(...keys) {
  const names = [];
  for (const key of keys) {
    await press(key);
    names.push((await focusedNode()).name);
  }
  return names.join(' ');
}

describe('<x-button-group>', () => {
  it('is a named group whose buttons are each a stop for Tab', async () => {
    await mountGroup('');
    expect(await namesOf('group')).to.eql(['Edit']);
    expect(await visit('Tab', 'ArrowRight', 'Tab', 'Tab')).to.equal('Cut Cut Paste Undo');
  });

  it('rounds only the outer corners of the buttons on view', async () => {
    const group = await mountGroup('');
    const corners = (index) => {
      const style = getComputedStyle(part(group.children[index], 'control'));
      return [style.borderTopLeftRadius, style.borderTopRightRadius].map((size) => size !== '0px');
    };
    expect([0, 1, 3].map(corners)).to.eql([
      [true, false],
      [false, false],
      [false, true],
    ]);
    group.children[0].hidden = true;
    expect(corners(1)).to.eql([true, false]);
  });

  describe('as a toolbar', () => {
    it('is one stop for Tab, which returns to the button last used', async () => {
      await mountGroup('toolbar');
      expect(await namesOf('toolbar')).to.eql(['Edit']);
      expect(await visit('Tab', 'ArrowRight', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.equal(
        'Cut Paste After Paste Before',
      );
    });

    it('goes round by the arrows, and to the ends by Home and End', async () => {
      await mountGroup('toolbar');
      expect(await visit('Tab', 'ArrowLeft', 'ArrowRight', 'End', 'Home')).to.equal(
        'Cut Undo Cut Undo Cut',
      );
    });

    it('swaps the arrows in a right-to-left page', async () => {
      await mountGroup('toolbar dir="rtl"');
      expect(await visit('Tab', 'ArrowLeft', 'ArrowRight')).to.equal('Cut Paste Cut');
    });

    it('keeps a stop for Tab when its first button is disabled', async () => {
      const group = await mountGroup('toolbar');
      group.firstChild.disabled = true;
      await settle();
      expect(await visit('Tab', 'Tab')).to.equal('Paste After');
    });

    it('gives the stops back when it is a toolbar no more', async () => {
      const group = await mountGroup('toolbar');
      group.toolbar = false;
      await settle();
      expect(await visit('Tab', 'Tab', 'Tab')).to.equal('Cut Paste Undo');
    });
  });
});
