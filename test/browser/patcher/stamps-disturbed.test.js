// Rows have few markers and their own way into the page, which must not show in awkward places.
import { expect, fixtureSync } from '@open-wc/testing';
import { noChange } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';
import { each, html, render, signal, trustedHTML } from 'tagwright';
import { uncaughtErrors } from '../support/errors.js';

const same = (item) => item;
const many = Array.from({ length: 30 }, (_, index) => index);
const paragraph = (item) => html`<p>${item}</p>`;

function mount(template) {
  const box = fixtureSync('<div></div>');
  render(template, box);
  return box;
}

describe('a row of each()', () => {
  it('is moved, removed and written after normalize()', () => {
    const items = signal([1, 2, 3]);
    const mark = signal('a');
    const box = mount(each(items, same, (item) => html` <p>#${item}${mark}</p> `));
    box.normalize();
    items.value = [3, 1];
    mark.value = 'b';
    expect(box.textContent).to.equal(' #3b  #1b ');
  });

  it('keeps what it shows for noChange', () => {
    const text = signal('a');
    const isFrozen = signal(false);
    const box = mount(each([1], same, () => (isFrozen.value ? noChange : paragraph(text))));
    isFrozen.value = true;
    text.value = 'b';
    expect(box.textContent).to.equal('b');
  });

  it('parses trustedHTML in the context that it will be in', () => {
    const box = mount(html`<svg>${each(['<circle/>'], same, trustedHTML)}</svg>`);
    expect(box.querySelector('circle') instanceof SVGElement).to.be.true;
  });

  it('lets go of its signals once keyed() has thrown its list away', async () => {
    const text = signal('a');
    const list = (key) =>
      keyed(
        key,
        each([1], same, () => text),
      );
    const box = mount(list(1));
    render(list(2), box);
    expect(await uncaughtErrors(() => (text.value = 'b'))).to.have.length(0);
    expect(box.textContent).to.equal('b');
  });

  it('is removed when it is a form with a button named remove', () => {
    const items = signal([1, 2]);
    const row = (item) => html`<form><button name="remove">${item}</button></form>`;
    const box = mount(each(items, same, row));
    items.value = [2];
    expect(box.textContent).to.equal('2');
  });

  it('goes with all the others also if a script has taken it elsewhere', () => {
    const items = signal(many);
    const box = mount(html`<div>${each(items, same, paragraph)}</div>`);
    box.append(box.querySelector('p'));
    items.value = [];
    expect(box.textContent).to.equal('');
  });
});

describe('emptying a long list', () => {
  it('keeps the selection in the text beside it', () => {
    const items = signal(many);
    const box = mount(html`<div>Title${each(items, same, paragraph)}</div>`);
    const title = box.firstElementChild.firstChild;
    getSelection().setBaseAndExtent(title, 0, title, 3);
    items.value = [];
    expect(String(getSelection())).to.equal('Tit');
  });

  it('keeps the focus beside it in another frame', () => {
    const page = fixtureSync('<iframe></iframe>').contentDocument;
    const input = page.body.appendChild(page.createElement('input'));
    const items = signal(many);
    render(each(items, same, paragraph), page.body);
    input.focus();
    items.value = [];
    expect(page.activeElement === input).to.be.true;
  });
});
