// Every tag under Tailwind's reset and Bootstrap, and what a page can still change.
import { expect, fixture } from '@open-wc/testing';
import { defineAll } from 'tagwright/elements';
import { drawnInside } from '../../../components/shared/overlay/top-layer.ts';
import { resets } from '../support/resets.js';
import { frames } from './overlay-support.js';
import { samples } from './samples.js';

defineAll();

/** The page's own buttons and inputs, where no tag styles them, are the reset's business. */
const plain = Object.values(samples).map((markup) =>
  markup.replace(/(<\/?)button/g, '$1x-button').replace(/<input (name="a")/, '<input hidden $1'),
);
const withChildren = [
  '<x-input label="A"><input type="password" /></x-input>',
  '<x-input label="A" error="Wrong"><input /></x-input>',
  '<x-input label="A"><input disabled /></x-input>',
  '<x-textarea label="A"><textarea></textarea></x-textarea>',
  '<x-field label="A"><select><option>B</option></select></x-field>',
  '<x-select label="A"><select><option>B</option></select></x-select>',
  '<x-select label="A"><option>B</option><hr /><x-option>C</x-option></x-select>',
  '<x-fieldset label="A"><x-input label="B"></x-input><x-input label="C"></x-input></x-fieldset>',
  '<x-checkbox>I accept the <a href="#terms">terms</a></x-checkbox>',
  '<x-alert>See <a href="#why">why</a></x-alert>',
  '<x-card><h2 slot="header">A</h2><p slot="header">B</p><p>C</p><p>D</p><p slot="footer">E</p></x-card>',
  '<x-dialog><h2 slot="label">A</h2><p slot="description">B</p><p>C</p><p>D</p></x-dialog>',
  '<x-popover label="A"><x-button slot="trigger">B</x-button><p>C</p></x-popover>',
  '<x-menu><x-button slot="trigger">A</x-button><x-menu-item>B</x-menu-item><hr /></x-menu>',
];

const compared = `margin-top margin-bottom padding-left padding-top border-top-width color
  border-top-left-radius background-color font-size font-weight font-family text-decoration-line
  opacity`.split(/\s+/);

/** What tags inherit is set here, since a page that changes its text means to. */
const stage = `position: absolute; inset: 0 auto auto 0; width: 500px; font: 16px/1.5 sans-serif; color: CanvasText`;

const addStyle = (rules) =>
  fixture(Object.assign(document.createElement('style'), { textContent: rules }));

async function look(markup, scheme) {
  const holder = await fixture(`<div style="${stage}; color-scheme: ${scheme}">${markup}</div>`);
  const element = holder.firstChild;
  await element.updateComplete;
  if (element.matches('x-select:not(:has(select)), x-combobox, x-date')) element.showPicker();
  else element.show?.();
  await frames();
  const drawn = [element, ...drawnInside(element)];
  for (const { shadowRoot } of drawn)
    for (const animation of shadowRoot?.getAnimations() ?? []) animation.cancel();
  const lines = drawn
    .filter((one) => one.checkVisibility() && one.localName !== 'option')
    .flatMap((one) => {
      const { x, y, width, height } = one.getBoundingClientRect();
      const style = getComputedStyle(one);
      // A rule has no text, and its border has a colour of its own.
      const names = compared.filter((name) => name !== 'color' || one.localName !== 'hr');
      const facts = names.map((name) => `${name}: ${style.getPropertyValue(name)}`);
      return [`box: ${[x, y, width, height].map(Math.round)}`, ...facts].map(
        (fact) => `${element.localName} ${one.localName} ${fact}`,
      );
    });
  holder.remove();
  return lines;
}

const markups = [...plain, ...withChildren];
const opens = (markup) => /^<x-(select|combobox|date|dialog|drawer|menu|popover|to)/.test(markup);

for (const scheme of ['light', 'dark']) {
  describe(`tags on a ${scheme} page`, () => {
    async function looks() {
      const still = markups.filter((markup) => !opens(markup));
      const all = await Promise.all(still.map((markup) => look(markup, scheme)));
      // One overlay closes another. They take time, so they are compared in one scheme.
      for (const markup of scheme === 'light' ? markups.filter(opens) : [])
        all.push(await look(markup, scheme));
      return all.flat();
    }
    let expected;

    for (const [name, load] of Object.entries(resets)) {
      it(`look the same under ${name}`, async function () {
        this.timeout(60_000);
        expected ??= await looks();
        await addStyle(await load());
        // A reset that comes late is noticed in the next frame.
        await frames();
        await frames();
        const actual = await looks();
        const changes = expected.flatMap((line, at) =>
          line === actual[at] ? [] : `${line} became ${actual[at]}`,
        );
        expect(changes.length, changes.join('\n')).to.equal(0);
      });
    }
  });
}

describe("a page's own rules", () => {
  const field = (hostClass = '', inputClass = '') =>
    `<x-input label="A" class="${hostClass}"><input class="${inputClass}" /></x-input>`;

  async function stylesOf(rules, markup) {
    await addStyle(rules);
    const host = await fixture(markup);
    await frames();
    await frames();
    return [host, host.firstChild].map((element) => getComputedStyle(element));
  }

  for (const [name, load] of Object.entries(resets)) {
    it(`win under ${name}`, async () => {
      const rules = 'x-input { margin-bottom: 3px } x-input input { padding: 5px }';
      const [host, input] = await stylesOf(rules + (await load()), field());
      expect([host.marginBottom, input.paddingLeft]).to.eql(['3px', '5px']);
    });

    it(`set our properties under ${name}`, async () => {
      const rules = 'x-input { --x-field-gap: 7px; --x-radius: 2px }';
      const [host, input] = await stylesOf((await load()) + rules, field());
      expect([host.marginBottom, input.borderTopLeftRadius]).to.eql(['7px', '2px']);
    });
  }

  it("win as Tailwind's utilities, which are in a layer", async () => {
    const rules = '@layer utilities { .mt-8 { margin-top: 32px } .px-1 { padding-inline: 4px } }';
    const [host, input] = await stylesOf(
      (await resets['Tailwind 4']()) + rules,
      field('mt-8', 'px-1'),
    );
    expect([host.marginTop, host.marginBottom]).to.eql(['32px', '16px']);
    expect([input.paddingLeft, input.borderTopWidth]).to.eql(['4px', '1px']);
  });

  it("win as Bootstrap's classes", async () => {
    const [host, input] = await stylesOf(await resets.Bootstrap(), field('mb-0', 'form-control'));
    expect([host.marginBottom, input.borderTopLeftRadius]).to.eql(['0px', '6px']);
  });

  it('win for a bare type on a page with no such reset', async () => {
    const [, input] = await stylesOf('input { padding: 5px }', field());
    expect(input.paddingLeft).to.equal('5px');
  });
});

describe('the optional stylesheet', () => {
  for (const [name, load] of Object.entries(resets)) {
    it(`keeps a field's room and box under ${name}`, async () => {
      const sheet = await (await fetch('/components/tagwright.css')).text();
      await addStyle((await load()) + sheet.replace(/(?<![-\w])x-/g, 'late-'));
      const holder = await fixture(
        '<div><late-input><input /></late-input><late-select><option>A</option></late-select></div>',
      );
      const [host, input] = [...holder.querySelectorAll('*')].map((one) => getComputedStyle(one));
      expect([host.marginBottom, input.paddingLeft, input.borderTopWidth]).to.eql([
        '16px',
        '12px',
        '1px',
      ]);
      expect(holder.innerText.trim()).to.equal('');
    });
  }
});
