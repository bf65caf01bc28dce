import { expect } from '@open-wc/testing';
import { signal } from 'tagwright';
import { show } from './support/page.js';

const hostile = '</textarea></title>"><img src=x>&amp;';

/** The text in each place where the page shows it. */
const shownIn = ({ root, find }) => [
  find('div').title,
  find('p').textContent.replace(/!$/, ''),
  ...[...root.querySelectorAll('input:not([type]), textarea')].map(({ value }) => value),
  ...['td', 'title', 'x-badge'].map((selector) => find(selector).textContent),
];

describe('tag functions on a server', () => {
  for (const isOn of [true, false]) {
    it(`write text as text, and state that is ${isOn} as attributes`, async () => {
      const page = await show('tagFunctions', { text: hostile, isOn });
      expect(shownIn(page)).to.eql(Array(8).fill(hostile));
      const { checked, required } = page.find('[type=checkbox]');
      expect([checked, required, page.find('select').value === 'B']).to.eql(Array(3).fill(isOn));
      expect(page.find('div').getAttributeNames()).to.eql(['title']);
      expect(page.find('circle')).to.be.instanceOf(SVGCircleElement);
    });
  }

  it('hydrate: the nodes are kept, and follow signals and events', async () => {
    const page = await show('tagFunctions', { text: 'One', isOn: true });
    const text = signal('One');
    page.hydrate({ text, isOn: true, onClick: () => (text.value = 'Two') });
    expect(shownIn(page)).to.eql(Array(8).fill('One'));
    page.find('button.big').click();
    expect(shownIn(page)).to.eql(Array(8).fill('Two'));
    expect(page.lost()).to.eql([]);
  });
});
