import { expect } from '@open-wc/testing';
import 'tagwright/components/card';
import 'tagwright/components/divider';
import { mount, namesOf, part, settle, withRole } from './support.js';

describe('<x-card>', () => {
  const sections = (card) =>
    ['media', 'header', 'body', 'footer'].filter((name) => part(card, name).checkVisibility());

  it('shows the sections that have content, as content comes, moves and goes', async () => {
    const card = await mount('<x-card><h2 slot="header">Plan</h2> </x-card>');
    expect([sections(card), await namesOf('heading')]).to.eql([['header'], ['Plan']]);
    const note = card.appendChild(document.createElement('p'));
    await settle();
    expect(sections(card)).to.eql(['header', 'body']);
    note.slot = 'footer';
    await settle();
    expect(sections(card)).to.eql(['header', 'footer']);
    card.replaceChildren('Text');
    await settle();
    expect(sections(card)).to.eql(['body']);
  });
});

describe('<x-divider>', () => {
  it('is a separator with a direction and a name', async () => {
    await mount(
      '<div><x-divider label="or"></x-divider><x-divider orientation="vertical"></x-divider></div>',
    );
    const separators = await withRole('separator');
    expect(separators.map(({ name, orientation }) => [name, orientation])).to.eql([
      ['or', 'horizontal'],
      ['', 'vertical'],
    ]);
  });

  it('is as high as its row when it is vertical', async () => {
    const row = await mount(
      '<div style="display: flex; align-items: center; height: 50px"><x-divider orientation="vertical"></x-divider></div>',
    );
    const line = part(row.firstChild, 'line');
    expect([line.offsetWidth, line.offsetHeight]).to.eql([1, 50]);
  });
});
