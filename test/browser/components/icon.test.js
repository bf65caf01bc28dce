import { expect } from '@open-wc/testing';
import { html } from 'tagwright';
import { registerIcons } from 'tagwright/components/icon';
import { uncaughtErrors } from '../support/errors.js';
import { mount, namesOf, settle } from './support.js';

const drawing = (icon) => icon.shadowRoot.querySelector('svg, .stencil');
const marked = (id) => html`<svg id=${id}></svg>`;

describe('<x-icon>', () => {
  it('draws a built-in icon at the size of its text, and is named only by a label', async () => {
    const page = await mount(
      '<p style="font-size: 20px"><x-icon name="check"></x-icon><x-icon name="search" label="Find"></x-icon></p>',
    );
    expect(drawing(page.firstChild).getBoundingClientRect().width).to.equal(20);
    expect(await namesOf('image')).to.eql(['Find']);
  });

  it('shows its own content until its set is registered', async () => {
    const icon = await mount('<x-icon name="late:one"><svg></svg></x-icon>');
    expect(icon.firstChild.checkVisibility()).to.equal(true);
    registerIcons('late', { one: marked('one') });
    await settle();
    expect([drawing(icon).id, icon.firstChild.checkVisibility()]).to.eql(['one', false]);
  });

  it('gives each use of an element a copy', async () => {
    registerIcons('nodes', { dot: document.createElementNS('http://www.w3.org/2000/svg', 'svg') });
    const page = await mount(`<p>${'<x-icon name="nodes:dot"></x-icon>'.repeat(2)}</p>`);
    expect([...page.children].map((icon) => drawing(icon)?.localName)).to.eql(['svg', 'svg']);
  });

  it('shows the icon for its newest name, whichever loads last', async () => {
    const arrive = {};
    registerIcons(
      'slow',
      (name) => new Promise((resolve) => (arrive[name] = () => resolve(marked(name)))),
    );
    const icon = await mount('<x-icon name="slow:old"></x-icon>');
    icon.name = 'slow:new';
    await settle();
    arrive.new();
    arrive.old();
    await settle();
    expect(drawing(icon).id).to.equal('new');
  });

  it('draws text and URLs as stencils, which add no elements and no styles', async () => {
    const markup = '<svg xmlns="http://www.w3.org/2000/svg"><script>throw 1</script></svg>';
    const url = 'data:image/svg+xml,"); color: red; mask-image: url("';
    registerIcons('files', { markup, url, script: 'javascript:void 0' });
    const page = await mount(
      `<p>${['markup', 'url', 'script'].map((name) => `<x-icon name="files:${name}"></x-icon>`).join('')}</p>`,
    );
    const [fromMarkup, fromUrl, fromScript] = [...page.children].map(drawing);
    expect(fromMarkup.style.maskImage).to.equal(
      `url("data:image/svg+xml,${encodeURIComponent(markup)}")`,
    );
    expect([fromMarkup.children.length, [...fromUrl.style], fromScript]).to.eql([
      0,
      ['mask-image'],
      null,
    ]);
  });

  it('reports a name that it does not know, and a set that fails', async () => {
    registerIcons('empty', {});
    registerIcons('broken', () => Promise.reject(new Error('offline')));
    const errors = await uncaughtErrors(() =>
      mount(
        `<p>${['chek', 'empty:constructor', 'broken:a'].map((name) => `<x-icon name="${name}"></x-icon>`).join('')}</p>`,
      ),
    );
    expect(errors.map(({ message }) => message)).to.have.members([
      '<x-icon> cannot show "chek": there is none of that name.',
      '<x-icon> cannot show "empty:constructor": there is none of that name.',
      '<x-icon> cannot show "broken:a": offline',
    ]);
  });

  it('refuses a set with no usable name or no icons', () => {
    expect(() => registerIcons('a:b', {})).to.throw(/no colon/);
    expect(() => registerIcons('mine')).to.throw(/an object or a function/);
  });
});
