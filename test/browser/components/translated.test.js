import { expect } from '@open-wc/testing';
import { each, html, nothing, render, signal } from 'tagwright';
import 'tagwright/components/combobox';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/select';
import 'tagwright/components/textarea';
import { click, errorOf, mount, part, press, settle, type } from './support.js';

function textsIn(node) {
  if (node instanceof Text) return node.data.trim() ? [node] : [];
  if (/^(style|textarea|font)$/.test(node.localName)) return [];
  return [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].flatMap(textsIn);
}

function inFont(...children) {
  const font = document.createElement('font');
  font.append(...children);
  return font;
}

/** What translators do to a text node. Here the other language is capitals. */
const translators = {
  replaces: (text) => text.replaceWith(inFont(inFont(text.data.toUpperCase()))),
  wraps(text) {
    const font = inFont();
    text.replaceWith(font);
    font.append(Object.assign(text, { data: text.data.toUpperCase() }));
  },
  renews: (text) => text.replaceWith(text.data.toUpperCase()),
  merges(text) {
    text.data = text.data.toUpperCase();
    text.parentNode?.normalize();
  },
};

for (const [how, translator] of Object.entries(translators)) {
  const translate = (root) => textsIn(root).forEach(translator);

  describe(`after a translator ${how} text nodes`, () => {
    const sentence = (value) =>
      html`<p>${value} of <b>${value}</b>${value}<i>and</i> so ${value}${value} on</p>`;
    const expected = (text) => `${text} OF ${text}${text}AND SO ${text}${text} ON`;

    for (const [place, view, count] of [
      ['a template', sentence, 1],
      [
        'rows',
        (value) =>
          html`${each(
            [1, 2],
            (key) => key,
            () => sentence(value),
          )}`,
        2,
      ],
    ]) {
      it(`a signal's text updates in ${place}, whatever it turns into`, async () => {
        const box = await mount('<div></div>');
        const value = signal('one');
        render(view(value), box);
        for (const [next, text] of [
          ['two', 'two'],
          [3, '3'],
          [html`<u>a</u> b`, 'a b'],
          [['c', 'd'], 'cd'],
          ['', ''],
          ['five', 'five'],
        ]) {
          translate(box);
          value.value = next;
          expect(box.textContent).to.equal(expected(text).repeat(count));
        }
        render(nothing, box);
      });
    }

    it('a render keeps the translation of what it does not change', async () => {
      const box = await mount('<div></div>');
      const show = (count) => render(html`${'same'} and ${count} more`, box);
      show(1);
      translate(box);
      show(2);
      expect(box.textContent).to.equal('SAME AND 2 MORE');
    });

    it('rows come, go and move ahead of static text', async () => {
      const box = await mount('<div></div>');
      const items = signal(['a', 'b']);
      const rows = each(
        items,
        (item) => item,
        (item) => html`${item},`,
      );
      render(html`${rows} end`, box);
      translate(box);
      items.value = ['b', 'a', 'c'];
      expect(box.textContent).to.equal('B,A,c, END');
      items.value = [];
      expect(box.textContent).to.equal(' END');
    });

    it('x-input and x-select show new errors, labels and values', async () => {
      const form = await mount(`<x-form>
        <x-input name="a" label="Mail" type="email" required></x-input>
        <x-select name="b"><x-option value="1">One</x-option><x-option value="2">Two</x-option></x-select>
      </x-form>`);
      const [input, select] = form.children;
      form.reportValidity();
      await settle();
      translate(form);
      await type('x');
      input.label = 'Address';
      select.value = '2';
      await settle();
      expect(errorOf(input)).to.equal(input.validationMessage).and.not.equal('');
      expect(part(input, 'label').textContent.trim()).to.equal('Address');
      expect(part(select, 'value').textContent).to.equal('TWO');
    });
  });
}

describe('a translated page sends what it wrote', () => {
  const options = '<x-option>Red</x-option><x-option>Green</x-option>';

  it('from x-select, x-combobox and x-textarea', async () => {
    const form = await mount(`<form>
      <x-select name="kept">${options}</x-select>
      <x-select name="picked">${options}</x-select>
      <x-combobox name="typed">${options}</x-combobox>
      <x-textarea name="note">Dear all</x-textarea>
    </form>`);
    const [kept, picked, typed] = form.children;
    textsIn(form).forEach(translators.replaces);
    await settle();
    await click(picked);
    await click(picked.lastElementChild);
    typed.focus();
    await type('GREEN');
    await press('Tab');
    expect(Object.fromEntries(new FormData(form))).to.eql({
      kept: 'Red',
      picked: 'Green',
      typed: 'Green',
      note: 'Dear all',
    });
    expect(part(picked, 'value').textContent).to.equal('GREEN');
    kept.firstElementChild.textContent = 'Blue';
    expect(kept.value).to.equal('Blue');
  });
});
